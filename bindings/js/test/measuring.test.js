import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { converted, cut, DEJAVU, FONTS, load, NIMBUS, refuses, SERIF, shaped } from "./support.js";

// In this file A and V are 722 wide, and the pairs AV and VA are kerned by -128 and -120.
const ber = converted(NIMBUS);
const nimbus = await load(ber);
const dejavu = await load(converted(DEJAVU));

test("a line has its width and its glyphs", () => {
  const { glyphs, ...line } = nimbus.measure("AVA");
  assert.deepEqual(line, { width: 1.918, exact: true, doubts: [] });
  assert.deepEqual(glyphs[2], {
    name: "A",
    x: 1.196,
    y: 0,
    scaleX: 1,
    scaleY: 1,
    cluster: 2,
    font: 0,
  });
});

test("a whole font, a subset and widths only are read from any kind of bytes", async () => {
  const widthsOnly = cut(NIMBUS, "--text=AV", "--widths-only");
  const padded = Uint8Array.from([9, ...widthsOnly, 9]);
  const view = new DataView(padded.buffer, 1, widthsOnly.length);
  for (const bytes of [cut(NIMBUS, "--text=AV"), view, Uint8Array.from(ber).buffer, gzipSync(ber)])
    assert.equal((await load(bytes)).measure("AVA").width, 1.918);
});

test("the bytes may be used again at once", async () => {
  const bytes = Uint8Array.from(ber);
  const loading = load(bytes);
  bytes.fill(0);
  assert.equal((await loading).measure("AVA").width, 1.918);
});

test("many widths are those of HarfBuzz", async () => {
  const words = ["AVATAR", "", "waffle", "Ёлка", "e\u0301te\u0301", "x".repeat(300)];
  const widths = (await load(converted(SERIF))).widths(new Set(words));
  assert.deepEqual(
    widths,
    words.map((word) => (word ? shaped(SERIF, word) / 2048 : 0)),
  );
  assert.equal(widths.exact, true);
  assert.equal(nimbus.widths(Array(300_000).fill("AVA")).at(-1), 1.918);
});

test("each option has its effect", () => {
  assert.equal(nimbus.measure("AVA", Object.create({ adjust: false })).width, 2.166);
  assert.equal(
    nimbus.measure("AVA", { adjustments: ["kern"], size: "9pt", fit: undefined }).width,
    1.918,
  );
  const glyphsOf = (options) => dejavu.measure("fi", options).glyphs;
  assert.deepEqual([glyphsOf().length, glyphsOf({ ligatures: false }).length], [1, 2]);
  assert.equal(glyphsOf({ script: "super" })[0].scaleX, 1331 / 2048); // As its table OS/2 says.
  assert.equal(nimbus.measure("to be or no", { fit: 4.3 }).width, 4.3);
  refuses(() => nimbus.measure("to be", { fit: 0.1 }), "out_of_range");
  assert.ok(nimbus.measure("to be", { fit: 0.1, nearest: true }).width > 1);
  refuses(() => nimbus.measure("A", { adjustments: ["none"] }), "not_found", "missing_item");
  refuses(() => nimbus.measure("A", { size: "large" }), "usage");
});

test("a large font is measured downwards", async () => {
  const font = await load(converted(`${FONTS}/opentype/noto/NotoSansCJK-Regular.ttc`));
  const line = font.measure("中文", { mode: "top-to-bottom" });
  assert.deepEqual([line.width, line.glyphs[1].x, line.glyphs[1].y], [2, 0, -1]);
});

test("places count as a string does", () => {
  const { glyphs } = nimbus.measure("é😀A😀", { fallback: [dejavu] });
  assert.deepEqual(
    glyphs.map((glyph) => glyph.cluster),
    [0, 1, 3, 4],
  );
  assert.deepEqual(
    glyphs.map((glyph) => glyph.font),
    [0, 1, 0, 1],
  );
  refuses(() => dejavu.measure("é😀中"), "not_found", "missing_glyph", { offset: 3 });
  refuses(() => dejavu.widths(["A", "é😀中"]), "not_found", "missing_glyph", {
    path: "[1]",
    offset: 3,
  });
});

test("a width that is not exact says why", () => {
  const { exact, doubts } = dejavu.measure("😀中A", { skipMissing: true });
  assert.deepEqual(
    [exact, doubts.length, doubts[0].code, doubts[0].offset],
    [false, 1, "missing_glyph", 2],
  );
  const widths = dejavu.widths(["A", "سلام", "B", "中"], { skipMissing: true });
  assert.deepEqual([widths.length, widths.exact, widths.inexact], [4, false, [1, 3]]);
});

test("the line spacing is that of the file", () => {
  assert.deepEqual(dejavu.lineSpacing(), { ascent: 1901 / 2048, descent: 483 / 2048, gap: 0 });
  refuses(() => dejavu.lineSpacing("sideways"), "not_found", "missing_mode");
});
