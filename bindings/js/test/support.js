// What the tests share. They use the package as it is built, and the command to make their input.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export * from "../../../build-js/package/index.js";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const PACKAGE = join(ROOT, "build-js/package");
export const FONTS = "/usr/share/fonts";
export const NIMBUS = `${FONTS}/type1/urw-base35/NimbusRoman-Regular.afm`;
export const SERIF = `${FONTS}/truetype/liberation2/LiberationSerif-Regular.ttf`;
export const DEJAVU = `${FONTS}/truetype/dejavu/DejaVuSans.ttf`;
export const PYTHON = "/usr/bin/python3";
export const environment = {
  ...process.env,
  PATH: `${join(ROOT, "build")}:${process.env.PATH}`,
  PYTHONPATH: `${join(ROOT, "build/python")}:${join(ROOT, "tools/fonts")}`,
};

export const run = (program, words, options) =>
  execFileSync(program, words, { env: environment, maxBuffer: 1 << 28, stdio: "pipe", ...options });
export const converted = (font) => run("fontwire", ["convert", font, "-", "--to=ber"]);
export const cut = (font, ...options) =>
  run("fontwire", ["subset", font, "-", "--to=ber", ...options]);

/** The value of a Python program's variable `result`. */
export const fromPython = (program) =>
  JSON.parse(run(PYTHON, ["-Bc", `${program}\nimport json; print(json.dumps(result))`]));

/** The messages of one session, for each of these texts in turn. */
export const messagesFor = (font, texts) =>
  fromPython(`import fontwire
sender = fontwire.Sender(fontwire.load(${JSON.stringify(font)}), widths_only=True)
result = [list(sender.message_for(text)) for text in ${JSON.stringify(texts)}]`).map((bytes) =>
    Uint8Array.from(bytes),
  );

/** The width that HarfBuzz gives, in the font's units. */
export function shaped(font, text, ...options) {
  const glyphs = JSON.parse(
    run("hb-shape", ["--output-format=json", ...options, font, `--text=${text}`]),
  );
  return glyphs.reduce((sum, glyph) => sum + glyph.ax, 0);
}

export function refuses(call, kind, code = "other", fields = {}) {
  assert.throws(call, { name: "FontwireError", kind, code, ...fields });
}

export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), "fontwire-"));
  test.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Starts the server of the example, until the test ends. */
export async function serve(t, fonts, port = 0) {
  const words = ["-B", `${ROOT}/examples/web/server.py`, `--package=${PACKAGE}`, `--port=${port}`];
  const server = spawn(PYTHON, [...words, ...fonts], { env: environment });
  const ended = once(server, "close");
  const stop = () => server.kill() && ended;
  t.after(stop);
  let log = "";
  server.stderr.on("data", (text) => (log += text));
  const failed = ended.then(() => assert.fail(`the server ended: ${log}`));
  return { url: `${await Promise.race([once(server.stdout, "data"), failed])}`.trim(), stop };
}
