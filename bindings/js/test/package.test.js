// The size of the package, and the samples of its page in the manual.
import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import { NIMBUS, PACKAGE, ROOT, run, scratchFolder, serve } from "./support.js";

test("the module and its scripts are a tenth smaller than those of harfbuzzjs, gzipped", (t) => {
  const sizeOf = (folder, pattern) =>
    readdirSync(folder)
      .filter((name) => pattern.test(name))
      .reduce((sum, name) => sum + gzipSync(readFileSync(`${folder}/${name}`)).length, 0);
  const ours = sizeOf(PACKAGE, /\.(js|wasm)$/);
  const theirs = sizeOf(
    `${ROOT}/bindings/js/node_modules/harfbuzzjs/dist`,
    /^(harfbuzz\.(js|wasm)|index\.mjs)$/,
  );
  t.diagnostic(`${ours} bytes, against ${theirs}`);
  assert.ok(ours > 0 && ours <= 0.9 * theirs);
});

test("each sample of the manual prints what its comment shows", async (t) => {
  const page = readFileSync(`${ROOT}/docs/javascript.md`, "utf8");
  const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);
  const cwd = scratchFolder(t);
  for (const command of found(page, /^\$ (.*)/gm)) run("sh", ["-c", command], { cwd });
  const program = found(page, /^```js\n(.*?)^```/gms).join("");
  const { url } = await serve(t, [NIMBUS]);
  writeFileSync(`${cwd}/samples.mjs`, program.replace("http://127.0.0.1:8000/", url));
  mkdirSync(`${cwd}/node_modules`);
  symlinkSync(PACKAGE, `${cwd}/node_modules/fontwire`);
  const shown = found(program, /console\.log.*; \/\/ (.*)/g);
  assert.ok(shown.length > 5);
  assert.deepEqual(`${run(process.execPath, ["samples.mjs"], { cwd })}`.trim().split("\n"), shown);
});
