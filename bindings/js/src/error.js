/**
 * A font, a message or a text was refused. Act on `kind` and `code`, since the message may change.
 */
export class FontwireError extends Error {
  /**
   * @param {string} kind
   * @param {string} code
   * @param {string} message
   * @param {string} [path]
   * @param {number} [offset]
   */
  constructor(kind, code, message, path = "", offset = undefined) {
    const place = offset === undefined ? "" : `offset ${offset}`;
    super([place, path, message].filter((part) => part).join(": "));
    this.name = "FontwireError";
    /** Such as "malformed", "limit" or "not_found". */
    this.kind = kind;
    /** Such as "cut_short", "missing_glyph" or "not_sent". */
    this.code = code;
    /** The field, or the index of a text as in "[7]". It is empty for the input as a whole. */
    this.path = path;
    /** The place in the bytes, or the index in the text, if the error has one. */
    this.offset = offset;
  }
}
