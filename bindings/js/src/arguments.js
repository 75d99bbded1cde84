// Checks what a caller passes, so that only plain values of the right types reach the module.
import { FontwireError } from "./error.js";

/**
 * @param {unknown} value
 * @param {string} what
 * @param {string} wanted
 * @returns {never}
 */
export function refuse(value, what, wanted) {
  throw new TypeError(`${what} must be ${wanted}, not ${value === null ? null : typeof value}`);
}

/**
 * TextEncoder would silently replace a lone surrogate, so it is refused.
 * @param {unknown} value
 * @param {string} what
 * @param {number} [index] Its place in a list of texts.
 * @returns {string}
 */
export function textOf(value, what, index) {
  if (typeof value !== "string") refuse(value, what, "a string");
  const at = value.search(/\p{Surrogate}/u);
  if (at < 0) return value;
  const path = index === undefined ? "" : `[${index}]`;
  throw new FontwireError("malformed", "other", `${what} has a lone surrogate`, path, at);
}

/**
 * @param {unknown} value
 * @param {string} what
 * @returns {boolean}
 */
export function flagOf(value, what) {
  return typeof value === "boolean" ? value : refuse(value, what, "a boolean");
}

/**
 * @param {any} value
 * @param {string} what
 * @returns {unknown[]}
 */
export function itemsOf(value, what) {
  const isList = typeof value === "object" && value?.[Symbol.iterator];
  return isList ? [...value] : refuse(value, what, "an array or another iterable");
}

/**
 * @param {unknown} value
 * @returns {Uint8Array}
 */
export function bytesOf(value) {
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  // A buffer from another frame, or from a test runner's context, is no instance of our class.
  if (Object.prototype.toString.call(value).endsWith("ArrayBuffer]"))
    return new Uint8Array(/** @type {ArrayBuffer} */ (value));
  return refuse(value, "the bytes", "a Uint8Array or an ArrayBuffer");
}

/**
 * Fills in the defaults. An option that has none is refused, since it would be ignored.
 * @template {object} T
 * @param {unknown} options
 * @param {T} defaults
 * @returns {Record<keyof T, unknown>}
 */
export function optionsOf(options, defaults) {
  if (options === undefined) return defaults;
  if (typeof options !== "object" || options === null || Symbol.iterator in options)
    refuse(options, "the options", "an object with a property for each");
  for (const name in options) {
    if (!Object.hasOwn(defaults, name)) throw new TypeError(`there is no option "${name}"`);
  }
  /** @type {any} */
  const chosen = {};
  for (const [name, otherwise] of Object.entries(defaults))
    chosen[name] = Reflect.get(options, name) ?? otherwise;
  return chosen;
}

/**
 * @param {unknown} limits
 * @returns {number}
 */
export function maxMemoryOf(limits) {
  const { maxMemory } = optionsOf(limits, { maxMemory: 2 ** 30 });
  if (typeof maxMemory !== "number") refuse(maxMemory, "maxMemory", "a number");
  if (!(maxMemory >= 0)) throw new RangeError("maxMemory must be 0 or more");
  return Math.floor(Math.min(maxMemory, 2 ** 31)); // The module has no more.
}
