// Reading streams, and gzip.
import { refuse } from "./arguments.js";
import { FontwireError } from "./error.js";

/**
 * Not every browser can iterate over a ReadableStream.
 * @param {any} stream
 * @returns {AsyncIterable<Uint8Array>}
 */
export function chunksOf(stream) {
  if (typeof stream?.getReader === "function") return chunksFrom(stream.getReader());
  if (stream?.[Symbol.asyncIterator]) return stream;
  return refuse(stream, "the stream", "a web or Node stream, such as response.body");
}

/** @param {ReadableStreamDefaultReader<Uint8Array>} reader */
async function* chunksFrom(reader) {
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    reader.cancel().catch(() => {}); // A stream that has failed has thrown its error already.
  }
}

/**
 * Unpacks the bytes if they are gzipped. No BER font starts as gzip does.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {number} most
 * @returns {Promise<Uint8Array>}
 */
export async function unpacked(bytes, most) {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const parts = /** @type {any[]} */ ([]);
  let size = 0;
  try {
    for await (const chunk of chunksOf(stream)) {
      if ((size += chunk.length) > most) break;
      parts.push(chunk);
    }
  } catch {
    const message = `the gzip data is damaged, or is cut short, after ${size} unpacked bytes`;
    throw new FontwireError("malformed", "other", message);
  }
  if (size > most)
    throw new FontwireError("limit", "max_memory", `it unpacks to more than ${most} bytes`);
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
