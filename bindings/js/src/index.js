/// <reference lib="esnext.disposable" preserve="true" />
// Every length is in ems, and every place in a text is an index of its string. Each call passes its
// arguments in the order in which ../exports.cpp takes them.
import { bytesOf, flagOf, itemsOf, maxMemoryOf, optionsOf, refuse, textOf } from "./arguments.js";
import { FontwireError } from "./error.js";
import { call, Handle, ready } from "./module.js";
import { chunksOf, unpacked } from "./streams.js";

export { FontwireError };

/**
 * @typedef {object} Limits
 * @property {number} [maxMemory] The most bytes that a font may take. It is 1 GiB by default.
 */

/**
 * @typedef {object} MeasureOptions
 * @property {string} [mode] The writing mode, such as "TOP-TO-BOTTOM", if not the nominal one.
 * @property {string} [size] Such as "12pt", for a font whose spacing depends on its size.
 * @property {Iterable<string>} [adjustments] The names of the adjustments to use in place of KERN.
 * @property {boolean} [adjust] False for no kerning or other adjustment.
 * @property {boolean} [ligatures] False for no ligatures.
 * @property {number} [fit] Justifies the line to this width, within the font's limits.
 * @property {boolean} [nearest] Beyond those limits, come as near as they allow.
 * @property {string} [script] "super", "sub", "ruby", or another variant script of the font.
 * @property {boolean} [skipMissing] Skip a character that no font has. The line is then not exact.
 * @property {Iterable<Font>} [fallback] Each cluster is set in the first font that has it.
 */

/**
 * @typedef {object} Glyph
 * @property {string} name
 * @property {number} x Where the pen is when the glyph is set.
 * @property {number} y
 * @property {number} scaleX
 * @property {number} scaleY
 * @property {number} cluster The index in the text at which it starts.
 * @property {number} font 0 for the font that measured, and 1 for the first fallback.
 */

/**
 * @typedef {object} Line
 * @property {number} width
 * @property {boolean} exact Whether a renderer with the whole font is sure to give this width.
 * @property {Glyph[]} glyphs
 * @property {{code: string, message: string, offset?: number}[]} doubts Why it may not be exact.
 */

/**
 * `inexact` has the indexes of the widths that are not exact.
 * @typedef {number[] & {exact: boolean, inexact: number[]}} Widths
 */

/** @type {WeakMap<object, Handle>} */
const handles = new WeakMap();
/** About what an object takes in the module besides a font's own bytes. */
const OVERHEAD = 1 << 16;
/** About how many bytes a receiver keeps for each that it is fed. */
const GROWTH = 12;

const MEASURE_DEFAULTS = {
  mode: "",
  size: "",
  adjustments: [],
  adjust: true,
  ligatures: true,
  fit: undefined,
  nearest: false,
  script: "",
  skipMissing: false,
  fallback: [],
};

/**
 * @param {any} font
 * @param {string} [what]
 */
function handleOf(font, what = "this") {
  return handles.get(font) ?? refuse(font, what, "a result of load() or createReceiver()");
}

/** @param {MeasureOptions} options */
function requestOf(options) {
  const chosen = optionsOf(options, MEASURE_DEFAULTS);
  const { fit } = chosen;
  if (fit !== undefined && typeof fit !== "number") refuse(fit, "fit", "a number");
  if (typeof chosen.size !== "string") refuse(chosen.size, "size", 'a string such as "12pt"');
  const adjustments = itemsOf(chosen.adjustments, "adjustments");
  const fallback = itemsOf(chosen.fallback, "fallback");
  return [
    textOf(chosen.mode, "mode"),
    textOf(chosen.size, "size"),
    `${fit ?? ""}`,
    textOf(chosen.script, "script"),
    adjustments.length,
    ...adjustments.map((name) => textOf(name, "each of adjustments")),
    +flagOf(chosen.adjust, "adjust"),
    +flagOf(chosen.ligatures, "ligatures"),
    +flagOf(chosen.nearest, "nearest"),
    +flagOf(chosen.skipMissing, "skipMissing"),
    fallback.length,
    ...fallback.map((font) => handleOf(font, "each of fallback")),
  ];
}

const USUAL_REQUEST = requestOf({});

/**
 * The arguments with which measure() and widths() start.
 * @param {Font} font
 * @param {MeasureOptions} [options]
 */
const startOf = (font, options) => [
  handleOf(font),
  ...(options === undefined ? USUAL_REQUEST : requestOf(options)),
];

/** The metrics of a font. load() makes one. */
export class Font {
  /**
   * Sets one line, with ligatures and kerning. It throws if the font lacks a character.
   * @param {string} text
   * @param {MeasureOptions} [options]
   * @returns {Line}
   */
  measure(text, options) {
    const found = call("measure", [...startOf(this, options), textOf(text, "the text")]);
    /** @type {Line} */
    const line = { width: found[0], exact: found[1] !== 0, glyphs: [], doubts: [] };
    let at = 3;
    while (line.glyphs.length < found[2]) {
      const [name, x, y, scaleX, scaleY, cluster, font] = found.slice(at, (at += 7));
      line.glyphs.push({ name, x, y, scaleX, scaleY, cluster, font });
    }
    while (at < found.length) {
      const [code, message, offset] = found.slice(at, (at += 3));
      line.doubts.push(offset < 0 ? { code, message } : { code, message, offset });
    }
    return line;
  }

  /**
   * The widths that measure() gives, but far sooner. The path of an error is the text's index.
   * @param {Iterable<string>} texts
   * @param {MeasureOptions} [options]
   * @returns {Widths}
   */
  widths(texts, options) {
    const items = itemsOf(texts, "the texts").map((text, i) => textOf(text, "a text", i));
    const start = [...startOf(this, options), items.length];
    const widths = call("widths", start.concat(items));
    const inexact = widths.splice(items.length);
    return /** @type {Widths} */ (
      Object.defineProperties(widths, {
        exact: { value: inexact.length === 0 },
        inexact: { value: inexact },
      })
    );
  }

  /**
   * The room that a line needs, if the font says. `gap` lies between a line's descent and the next
   * one's ascent.
   * @param {string} [mode] The writing mode, if not the nominal one.
   * @returns {{ascent: number, descent: number, gap: number} | undefined}
   */
  lineSpacing(mode = "") {
    const [ascent, descent, gap] = call("lineSpacing", [handleOf(this), textOf(mode, "the mode")]);
    return ascent === undefined ? undefined : { ascent, descent, gap };
  }

  /** Gives the memory back at once, and not when the object is collected. Any later use throws. */
  release() {
    handleOf(this).release();
  }

  /** As release(), for `using`. */
  [Symbol.dispose]() {
    this.release();
  }
}

/**
 * A font that arrives in messages from a Sender. createReceiver() makes one. Messages may be lost,
 * repeated, reordered or cut short, and a line that is called exact still equals the whole font's.
 * Measuring a character that has not arrived throws an error with the code "not_sent".
 */
export class Receiver extends Font {
  #isReading = false;

  /**
   * Takes any number of bytes. A message that is refused changes nothing.
   * @param {ArrayBuffer | ArrayBufferView} bytes
   */
  feed(bytes) {
    const [handle, given] = [handleOf(this), bytesOf(bytes)];
    call("feed", [handle, given]);
    handle.weigh(given.length * GROWTH);
  }

  /** Says that a connection has ended. It throws if that cut a message short. */
  finish() {
    call("finish", [handleOf(this)]);
  }

  /**
   * Feeds all of a stream, and then finishes. Once that has ended or failed, the next may be read.
   * @param {ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>} stream
   * @param {(size: number) => void} [onChunk] Called when that many more bytes have been fed.
   */
  async read(stream, onChunk = () => {}) {
    if (typeof onChunk !== "function") refuse(onChunk, "onChunk", "a function");
    if (this.#isReading)
      throw new FontwireError("usage", "other", "the receiver is still reading another stream");
    const chunks = chunksOf(stream);
    this.#isReading = true;
    try {
      for await (const chunk of chunks) {
        this.feed(chunk);
        onChunk(chunk.byteLength);
      }
    } catch (error) {
      try {
        this.finish();
      } catch {
        // The first error is the cause of this one.
      }
      throw error;
    } finally {
      this.#isReading = false;
    }
    this.finish();
  }

  /**
   * The characters of a text that the sender must be asked for.
   * @param {string} text
   * @returns {string}
   */
  missing(text) {
    return call("missing", [handleOf(this), textOf(text, "the text")])[0];
  }

  /**
   * A short account of what has arrived, from which a new Sender can go on.
   * @returns {Uint8Array<ArrayBuffer>}
   */
  statement() {
    return call("statement", [handleOf(this)])[0];
  }

  /**
   * All that has arrived, as a subset in BER, for load() or for a new receiver.
   * @returns {Uint8Array<ArrayBuffer>}
   */
  toBytes() {
    return call("toBytes", [handleOf(this)])[0];
  }
}

/**
 * Reads a whole font, a subset or only widths, in BER, which may be gzipped. Every byte is checked.
 * @param {ArrayBuffer | ArrayBufferView} bytes
 * @param {Limits} [limits]
 * @returns {Promise<Font>}
 */
export async function load(bytes, limits) {
  const maxMemory = maxMemoryOf(limits);
  // The copy lets the caller use its buffer again at once.
  const ber = await unpacked(bytesOf(bytes).slice(), maxMemory);
  await ready();
  const font = new Font();
  try {
    handles.set(font, new Handle(call("load", [maxMemory, ber])[0], ber.length + OVERHEAD));
  } catch (error) {
    if (error instanceof FontwireError && error.kind === "malformed" && error.offset === 0)
      error.message += "; load() reads only BER, which `fontwire convert` makes of a font file";
    throw error;
  }
  return font;
}

/**
 * @param {Limits} [limits] They bound the whole session.
 * @returns {Promise<Receiver>}
 */
export async function createReceiver(limits) {
  const maxMemory = maxMemoryOf(limits);
  await ready();
  const receiver = new Receiver();
  handles.set(receiver, new Handle(call("createReceiver", [maxMemory])[0], OVERHEAD));
  return receiver;
}
