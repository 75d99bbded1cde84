// The WebAssembly module, and the way that calls reach it. ../exports.cpp is the other side.
import { FontwireError } from "./error.js";

/** @typedef {number | string | Uint8Array | Handle} Argument */

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** @type {Promise<void> | undefined} */
let starting;
/** @type {Record<string, () => number>} */
let functions;
/** @type {WebAssembly.Memory} */
let memory;
let heap = new Uint8Array();
let weighedSincePause = 0;

// The arguments and the results of the call that is running.
/** @type {any[]} */
let given = [];
let taken = 0;
/** @type {any[]} */
let results = [];

/**
 * @param {number} start
 * @param {number} size
 */
function bytesAt(start, size) {
  if (heap.length === 0) heap = new Uint8Array(memory.buffer); // Growth empties the old view.
  return heap.subarray(start, start + size);
}

/**
 * The decoder is slow to start, and most texts here are the short names of glyphs, in ASCII.
 * @param {number} start
 * @param {number} size
 */
function textAt(start, size) {
  const bytes = bytesAt(start, size);
  let text = "";
  while (text.length < Math.min(size, 12) && bytes[text.length] < 0x80)
    text += String.fromCharCode(bytes[text.length]);
  return text.length === size ? text : decoder.decode(bytes);
}

/** @type {Record<string, (first: number, second: number) => unknown>} */
const host = {
  takeNumber() {
    const next = given[taken++];
    return typeof next === "number" ? next : next.address;
  },
  nextSize: () =>
    Math.min(given[taken].length * (typeof given[taken] === "string" ? 3 : 1), 2 ** 31),
  takeBytes(start, size) {
    const next = given[taken++];
    if (size === 0) return 0;
    if (typeof next === "string") return encoder.encodeInto(next, bytesAt(start, size)).written;
    bytesAt(start, size).set(next);
    return size;
  },
  giveNumber: (number) => results.push(number),
  giveText: (start, size) => results.push(textAt(start, size)),
  giveBytes: (start, size) => results.push(bytesAt(start, size).slice()),
  cos: Math.cos,
  sin: Math.sin,
  random: Math.random,
};

/** @returns {Promise<BufferSource>} */
async function readModule() {
  const url = new URL("./fontwire.wasm", import.meta.url);
  if (url.protocol === "file:" && globalThis.process?.versions?.node) {
    const files = "node:fs/promises"; // A bundler must not look for it.
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ files)).readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new FontwireError("io", "other", `${url} gave status ${response.status}`);
  return response.arrayBuffer();
}

async function instantiate() {
  const env = { emscripten_notify_memory_growth() {} };
  const { instance } = await WebAssembly.instantiate(await readModule(), { host, env });
  functions = /** @type {any} */ (instance.exports);
  memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
  functions._initialize();
}

/** Await this before making a Handle. If the module could not be read, the next call tries again. */
export async function ready() {
  await (starting ??= instantiate().catch((error) => {
    starting = undefined;
    throw error;
  }));
  // Finalizers run only between tasks, which a loop that awaits nothing else would never reach.
  // A timer would do too, but a test runner's fake one never fires.
  if (weighedSincePause > 2 ** 23 && globalThis.MessageChannel) {
    weighedSincePause = 0;
    const { port1, port2 } = new MessageChannel();
    port2.postMessage(0);
    await new Promise((resolve) => (port1.onmessage = resolve));
    port1.close();
  }
}

/**
 * @param {string} name
 * @param {Argument[]} values
 * @returns {any[]}
 */
export function call(name, values) {
  if (values.some((value) => value instanceof Handle && value.address === 0))
    throw new FontwireError("usage", "other", "the font or the receiver has been released");
  const found = /** @type {any[]} */ ([]);
  [given, taken, results] = [values, 0, found];
  const hasSucceeded = functions[name]();
  [given, results] = [[], []];
  if (hasSucceeded) return found;
  const [kind, code, message, path, offset] = found.slice(-5);
  throw new FontwireError(kind, code, message, path, offset < 0 ? undefined : offset);
}

const forgotten = new FinalizationRegistry((/** @type {number} */ address) =>
  call("release", [address]),
);

/** Owns an object in the module's memory, and frees it when it is released or collected. */
export class Handle {
  /**
   * @param {number} address
   * @param {number} size About how many bytes the object takes.
   */
  constructor(address, size) {
    this.address = address;
    this.size = 0;
    this.ballast = new ArrayBuffer(0);
    this.weigh(size);
    forgotten.register(this, address, this);
  }

  /**
   * The collector does not see the module's memory. A buffer of the object's size, which is never
   * touched, makes it run as often as if it did.
   * @param {number} growth
   */
  weigh(growth) {
    weighedSincePause += growth;
    this.size = Math.min(this.size + growth, 2 ** 28);
    if (this.size > 2 * this.ballast.byteLength) this.ballast = new ArrayBuffer(this.size);
  }

  release() {
    if (this.address === 0) return;
    forgotten.unregister(this);
    call("release", [this]);
    this.address = 0;
    this.ballast = new ArrayBuffer(0);
  }
}
