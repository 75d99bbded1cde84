// In Chromium: our widths against the browser's own, and the example.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";

import { chromium } from "playwright-core";

import {
  converted,
  DEJAVU,
  FONTS,
  fromPython,
  NIMBUS,
  run,
  scratchFolder,
  SERIF,
  serve,
} from "./support.js";

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? `${run("sh", ["-c", "command -v chromium"])}`.trim(),
  chromiumSandbox: process.getuid?.() !== 0, // As root, Chromium does not start with it.
  args: ["--disable-gpu", "--disable-quic", "--font-render-hinting=none"],
});
after(() => browser.close());

async function open(t, url) {
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  t.after(async () => {
    await page.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(url);
  return page;
}

// This runs in the page. At a size of one pixel to the unit, Chromium has no advance to round.
async function compare({ file, ber, size, lines }) {
  const { load } = await import("./fontwire/index.js");
  const bytesOf = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
  const face = await new FontFace("Tried", bytesOf(file)).load();
  document.fonts.clear();
  document.fonts.add(face);
  const span = document.body.appendChild(document.createElement("span"));
  const style = { font: `${size}px Tried`, whiteSpace: "pre", position: "absolute" };
  Object.assign(span.style, style, { textSpacingTrim: "space-all", textAutospace: "no-autospace" });
  const widths = (await load(bytesOf(ber))).widths(lines, { skipMissing: true });
  return lines.flatMap((text, i) => {
    span.textContent = text;
    const error = Math.abs(span.getBoundingClientRect().width - widths[i] * size);
    return widths.inexact.includes(i) ? [] : [{ text, error }];
  });
}

test("exact widths equal the browser's, over 1,000 lines in each of five fonts", async (t) => {
  const page = await open(t, (await serve(t, [NIMBUS])).url);
  for (const [font, size, languages] of [
    [SERIF, 2048, "en de fr pl ru el vi"],
    [DEJAVU, 2048, "en cs tr uk el hu"],
    [`${FONTS}/truetype/crosextra/Carlito-Regular.ttf`, 2048, "en es it nl bg"],
    [`${FONTS}/opentype/urw-base35/NimbusRoman-Regular.otf`, 1000, "en da pt sv ca"],
    ["/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf", 1000, "en de fr pl lv"],
  ]) {
    // A browser sets each script as a run of its own, and we take a line as one run.
    const lines = fromPython(`import random, texts, unicodedata
scripts = lambda line: {unicodedata.name(c).split()[0] for c in line if c.isalpha()}
lines = {line for each in "${languages}".split() for line in texts.prose(each)}
result = random.Random(32).sample(sorted(line for line in lines if len(scripts(line)) == 1), 1100)`);
    const [file, ber] = [readFileSync(font), converted(font)].map((bytes) =>
      bytes.toString("base64"),
    );
    const exact = await page.evaluate(compare, { file, ber, size, lines });
    const worst = Math.max(...exact.map(({ error }) => error));
    t.diagnostic(`${font}: ${exact.length} exact lines, which differ by at most ${worst} units`);
    assert.ok(exact.length >= 1000);
    assert.deepEqual(
      exact.filter(({ error }) => error > 0.1),
      [],
    );
  }
});

/** Types a text, and waits until the page has all that it needs. */
async function lineWidths(page, text, verdict = "Every width is exact.") {
  await page.fill("#text", text);
  await page.locator("#status", { hasText: verdict }).waitFor();
  return page.$$eval(".line", (lines) => lines.map((line) => +line.dataset.width));
}

test("the example wraps text, and gets only metrics", async (t) => {
  const page = await open(t, (await serve(t, [NIMBUS, DEJAVU])).url);
  await lineWidths(page, "A");
  const sizes = [];
  page.on(
    "response",
    (reply) => reply.url().endsWith("metrics") && sizes.push(+reply.headers()["content-length"]),
  );
  await page.reload();
  await page.fill("#width", "8");
  // AVA is 1.918 em wide, and a space is 0.25 less its kerning. So three fit, and four do not.
  const widths = await lineWidths(page, "AVA AVA AVA AVA\nAV");
  assert.deepEqual([widths.length, ...widths.slice(1)], [3, 1.918, 1.316]);
  const total = sizes.reduce((sum, size) => sum + size);
  assert.match(
    await page.textContent("#received"),
    new RegExp(`^${total.toLocaleString("en")} bytes`),
  );
  assert.ok(total < 20_000);
  assert.deepEqual(await lineWidths(page, "A中", "Not exact"), [0.722]);
  await page.selectOption("#font", "DejaVu Sans");
  assert.deepEqual(await lineWidths(page, "A"), [1401 / 2048]);
});

test("the example goes on through a lost message, a restart and a changed font", async (t) => {
  const font = `${scratchFolder(t)}/font.afm`;
  writeFileSync(font, readFileSync(NIMBUS));
  let server = await serve(t, [font]);
  const page = await open(t, server.url);
  await lineWidths(page, "A");
  const lose = async (route) => (await route.fetch(), route.abort());
  await page.route("**/metrics", lose, { times: 1 });
  await lineWidths(page, "Z", "A message was lost");
  assert.deepEqual(await lineWidths(page, "Z"), [0.611]);

  await server.stop();
  await lineWidths(page, "7", "A message was lost");
  server = await serve(t, [font], new URL(server.url).port);
  assert.deepEqual(await lineWidths(page, "7"), [0.5]);

  await server.stop();
  writeFileSync(font, readFileSync(NIMBUS, "latin1").replace("C 90 ; WX 611", "C 90 ; WX 900"));
  await serve(t, [font], new URL(server.url).port);
  assert.deepEqual(await lineWidths(page, "Z\n8"), [0.9, 0.5]);
});

test("text from the user or from a font stays text in the example", async (t) => {
  const markup = "</option></text><img/src=x><script>alert(1)</script>";
  const font = `${scratchFolder(t)}/font.afm`;
  writeFileSync(
    font,
    readFileSync(NIMBUS, "latin1").replace(/^FullName .*/m, `FullName ${markup}`),
  );
  const page = await open(t, (await serve(t, [font])).url);
  await lineWidths(page, markup);
  assert.deepEqual(
    [await page.textContent("#sheet"), await page.textContent("#font")],
    [markup, markup],
  );
  assert.equal(await page.locator("body img, body script").count(), 0);
});
