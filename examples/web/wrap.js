// Breaks text into lines at spaces, and draws them. Text enters the page only as textContent.

/** @typedef {import("./fontwire/index.js").Font} Font */

const EM = 16; // The size of the text, in the units of the drawing.
const WIDEST = 40;
// With this, a character that has not arrived, or that the font lacks, makes its line inexact.
const OPTIONS = { skipMissing: true };

/**
 * Each line is measured whole, since a font may kern with a space.
 * @param {Font} font
 * @param {string} paragraph
 * @param {number} width
 */
function wrap(font, paragraph, width) {
  const lines = [];
  let line = "";
  for (const word of paragraph.match(/[^ \t]+/g) ?? []) {
    const longer = line === "" ? word : `${line} ${word}`;
    const fits = line === "" || font.widths([longer], OPTIONS)[0] <= width;
    if (!fits) lines.push(line);
    line = fits ? longer : word;
  }
  return [...lines, line];
}

/**
 * @param {Element} parent
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 */
function add(parent, name, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, `${value}`);
  return parent.appendChild(element);
}

/**
 * @param {Element} sheet
 * @param {Font} font
 * @param {string} text
 * @param {number} baseline
 */
function drawLine(sheet, font, text, baseline) {
  const line = font.measure(text, OPTIONS);
  const group = add(sheet, "g", { class: line.exact ? "line" : "line inexact" });
  group.setAttribute("data-width", `${line.width}`);
  /** @param {number} index */
  const penAt = (index) => line.glyphs.find((glyph) => glyph.cluster >= index)?.x ?? line.width;
  for (const { 0: word, index } of text.matchAll(/[^ ]+/g)) {
    const length = penAt(index + word.length) - penAt(index);
    if (length <= 0) continue;
    const place = { x: penAt(index) * EM, y: baseline * EM, textLength: length * EM };
    add(group, "text", { ...place, lengthAdjust: "spacingAndGlyphs" }).textContent = word;
  }
  return line.doubts.map((doubt) => doubt.message);
}

/**
 * Returns the reasons why a line may not be exact.
 * @param {Element} sheet
 * @param {Font | undefined} font
 * @param {string} text
 * @param {number} width In ems.
 */
export function draw(sheet, font, text, width) {
  sheet.replaceChildren();
  const lines = font ? text.split("\n").flatMap((paragraph) => wrap(font, paragraph, width)) : [];
  const { ascent, descent, gap } = font?.lineSpacing() ?? { ascent: 0.9, descent: 0.3, gap: 0 };
  const step = ascent + descent + gap;
  const height = Math.max(lines.length, 4) * step;
  const box = [-0.5, -0.5, WIDEST + 1, height + 1];
  sheet.setAttribute("viewBox", box.map((ems) => ems * EM).join(" "));
  add(sheet, "path", { class: "margin", d: `M ${width * EM} 0 v ${height * EM}` });
  return font ? lines.flatMap((line, i) => drawLine(sheet, font, line, ascent + i * step)) : [];
}
