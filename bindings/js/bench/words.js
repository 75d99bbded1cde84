// Usage: words.js PACKAGE BER FONT WORDS. Prints the best seconds for the widths of the words, which
// are a JSON file, by fontwire and by harfbuzzjs. tools/bench/packages.py runs it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import * as hb from "harfbuzzjs";

const [folder, ber, file, list] = process.argv.slice(2);
/** @type {string[]} */
const words = JSON.parse(readFileSync(list, "utf8"));
const font = await (await import(`${folder}/index.js`)).load(readFileSync(ber));
const face = new hb.Face(new hb.Blob(new Uint8Array(readFileSync(file)).buffer));
const [shaper, buffer] = [new hb.Font(face), new hb.Buffer()];

/** @param {string} word */
function shaped(word) {
  buffer.clearContents();
  buffer.addText(word);
  // Digits alone have no script, and would then need the table `kern`, which harfbuzzjs ignores.
  buffer.setScript("Latn");
  buffer.guessSegmentProperties();
  hb.shape(shaper, buffer);
  return buffer.getGlyphPositions().reduce((sum, glyph) => sum + glyph.xAdvance, 0) / face.upem;
}

const cases = {
  harfbuzzjs: () => words.map(shaped),
  widths: () => font.widths(words),
  measure: () => words.map((word) => font.measure(word).width),
};
const expected = cases.harfbuzzjs();
/** @type {Record<string, number>} */
const best = {};
for (let round = 0; round < 30; round++) {
  for (const [name, work] of Object.entries(cases)) {
    const start = performance.now();
    const widths = work();
    best[name] = Math.min(best[name] ?? Infinity, (performance.now() - start) / 1000);
    assert.deepEqual(widths, expected);
  }
}
console.log(JSON.stringify(best));
