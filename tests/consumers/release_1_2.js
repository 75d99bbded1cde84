// A program written against the npm package of release 1.2. It must pass, unchanged, in every later
// release. Its argument is tests/data/release-1.2, whose font.ber is tests/data/small.afm.
import assert from "node:assert/strict";
import { createReadStream, readFileSync } from "node:fs";

import { createReceiver, Font, FontwireError, load, Receiver } from "fontwire";

const pathOf = (/** @type {string} */ name) => `${process.argv[2]}/${name}`;
const bytesOf = (/** @type {string} */ name) => readFileSync(pathOf(name));

const font = await load(bytesOf("font.ber"), { maxMemory: 1 << 20 });
assert.ok(font instanceof Font);

/** @type {import("fontwire").Line} */
const line = font.measure("AV");
assert.deepEqual([line.width, line.exact, line.doubts], [1.287, true, []]);
const { name, x, y, scaleX, scaleY, cluster, font: index } = line.glyphs[1];
assert.deepEqual([name, x, y, scaleX, scaleY, cluster, index], ["V", 0.587, 0, 1, 1, 1, 0]);
assert.equal(font.measure("AVfi", { adjust: false, ligatures: false }).width, 2.033);
assert.ok(font.measure("AV", { mode: "LEFT-TO-RIGHT", adjustments: ["KERN"], size: "10pt" }).exact);
assert.equal(font.measure("A A", { fit: 3, nearest: true, script: "" }).width, 3);
const [doubt] = font.measure("A?", { skipMissing: true }).doubts;
assert.deepEqual([doubt.code, doubt.offset, typeof doubt.message], ["missing_glyph", 1, "string"]);
const spacing = font.lineSpacing("LEFT-TO-RIGHT");
assert.ok(spacing && spacing.ascent > spacing.descent && spacing.gap === 0);

const other = await load(bytesOf("cell-from-bdf.der"));
/** @type {import("fontwire").Widths} */
const widths = font.widths(["AB", "?"], { fallback: [other], skipMissing: true });
assert.deepEqual([[...widths], widths.exact, widths.inexact], [[1.722, 0], false, [1]]);
const refusal = { kind: "not_found", code: "missing_glyph", path: "[1]", offset: 1 };
assert.throws(() => font.widths(["A", "V?"]), refusal);
other.release();
assert.throws(() => other.measure("A"), FontwireError);
font[Symbol.dispose]();
assert.throws(() => font.measure("A"), FontwireError);

assert.equal((await load(bytesOf("widths.ber.gz"))).measure("AV").width, 1.287);

const receiver = await createReceiver({ maxMemory: 1 << 20 });
let received = 0;
await receiver.read(createReadStream(pathOf("session.ber")), (size) => (received += size));
assert.ok(receiver instanceof Receiver && received === bytesOf("session.ber").length);
for (const saved of [receiver.toBytes(), bytesOf("saved.ber")]) {
  const later = await createReceiver();
  later.feed(saved);
  later.finish();
  assert.deepEqual([later.measure("AV").width, later.missing("?Af")], [1.287, "f"]);
  assert.ok(later.statement().byteLength > 0);
}
