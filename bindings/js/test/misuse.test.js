// Wrong arguments and bad bytes give an exception, and no call leaks.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

import {
  createReceiver,
  cut,
  Font,
  FontwireError,
  load,
  messagesFor,
  NIMBUS,
  Receiver,
  refuses,
  ROOT,
  SERIF,
} from "./support.js";

// The package does not show its memory, so the test takes it as the module is made.
let memory;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...values) => {
  const made = await instantiate(...values);
  memory = made.instance.exports.memory;
  return made;
};

const ber = cut(NIMBUS, "--text=AV ", "--widths-only");
const [message] = messagesFor(NIMBUS, ["AV"]);
const font = await load(ber);
const receiver = await createReceiver();

// These come first, while the memory has no room left over from other tests.
test("memory stays flat over 100,000 rounds", async () => {
  async function rounds(count) {
    for (let i = 0; i < count; i++) {
      const [loaded, fed] = [await load(ber), await createReceiver()];
      fed.feed(message);
      loaded.measure(`AV${i}`, { skipMissing: true, fallback: [fed] });
      assert.throws(() => fed.widths(["A", "B"]), FontwireError);
      loaded.release();
      fed[Symbol.dispose]();
    }
    return memory.buffer.byteLength;
  }
  assert.equal(await rounds(1000), await rounds(100_000));
});

test("memory is given back without release()", async (t) => {
  t.mock.timers.enable();
  for (let i = 0; i < 100_000; i++) (await load(ber)).measure("AVA");
  const [large] = messagesFor(NIMBUS, [String.fromCharCode(...Array(256).keys())]);
  for (let i = 0; i < 300; i++) (await createReceiver()).feed(large);
  t.diagnostic(`${memory.buffer.byteLength} bytes`);
  // If all were kept, they would take several times as much.
  assert.ok(memory.buffer.byteLength < 150e6, `${memory.buffer.byteLength} bytes`);
  assert.equal(font.measure("AVA").width, 1.918);
});

test("an argument of the wrong type is a TypeError", async () => {
  for (const value of [null, 7, [7], {}, Symbol(), () => {}]) {
    for (const call of ["measure", "widths", "lineSpacing", "feed", "missing"])
      assert.throws(() => receiver[call](value), TypeError);
    await assert.rejects(load(value), TypeError);
    await assert.rejects(receiver.read(value), TypeError);
    await assert.rejects(load(ber, { maxMemory: [value] }), TypeError);
    assert.throws(() => font.measure("A", { fallback: [value] }), TypeError);
  }
  const names = "mode size adjustments adjust ligatures fit nearest script skipMissing fallback";
  for (const name of names.split(" "))
    assert.throws(
      () => font.measure("A", { [name]: {} }),
      new RegExp(`TypeError: ${name} must be`),
    );
  assert.throws(() => font.measure("A", { skip_missing: true }), /TypeError: .* "skip_missing"/);
  assert.throws(() => font.measure("A", new Map([["adjust", false]])), TypeError);
  assert.throws(() => font.widths("AV"), TypeError);
  assert.throws(() => new Font().measure("A"), TypeError);
  refuses(() => Receiver.prototype.feed.call(font, message), "usage");
  refuses(() => font.measure("A V", { fit: NaN }), "usage");
  await assert.rejects(createReceiver({ maxMemory: NaN }), RangeError);
});

test("a lone surrogate is refused with its place", () => {
  refuses(() => font.measure("😀\ud83d"), "malformed", "other", { offset: 2 });
  refuses(() => font.widths(["A", "V\ude00"]), "malformed", "other", { path: "[1]", offset: 1 });
  refuses(() => receiver.missing("\ude00\ud83d"), "malformed", "other", { offset: 0 });
});

test("use after release throws, even if the release comes during the call", async () => {
  const [gone, going] = [await createReceiver(), await load(ber)];
  gone.release();
  gone.release();
  for (const call of ["finish", "statement", "toBytes", "lineSpacing"])
    refuses(() => gone[call](), "usage");
  refuses(() => gone.feed(message), "usage");
  refuses(() => font.measure("A", { fallback: [gone] }), "usage");
  const options = {
    get adjust() {
      going.release();
      return true;
    },
  };
  refuses(() => going.measure("A", options), "usage");
});

test("bad bytes give their place, and gzip is held to the limit", async () => {
  await assert.rejects(load(ber.subarray(0, 300)), {
    kind: "truncated",
    code: "cut_short",
    offset: 300,
  });
  for (const file of [NIMBUS, SERIF])
    await assert.rejects(load(readFileSync(file)), /reads only BER/);
  await assert.rejects(load(new Uint8Array()), { code: "empty_input" });
  await assert.rejects(load(gzipSync(ber).subarray(0, -1)), { kind: "malformed" });
  await assert.rejects(load(ber, { maxMemory: 100 }), { code: "max_memory" });
  await assert.rejects(load(gzipSync(Buffer.alloc(1e7)), { maxMemory: 1e6 }), {
    code: "max_memory",
  });
});

test("damaged bytes give an error or an answer", async () => {
  let seed = 32;
  const below = (end) => (seed = (seed * 48271) % 2147483647) % end;
  const damaged = (bytes) => Uint8Array.from(bytes).with(below(bytes.length), below(256));
  const folder = `${ROOT}/tests/data/vectors`;
  const inputs = [
    ...readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`)),
    ...Array.from({ length: 5000 }, (_, i) => damaged(i % 2 ? ber : message)),
  ];
  const outcomes = new Set();
  const fed = async (bytes) => {
    const made = await createReceiver();
    made.feed(bytes);
    return made;
  };
  for (const bytes of inputs) {
    for (const open of [load, fed]) {
      try {
        outcomes.add(typeof (await open(bytes)).measure("AV").width);
      } catch (error) {
        assert.ok(error instanceof FontwireError, error);
        outcomes.add(error.kind);
      }
    }
  }
  for (const outcome of ["number", "malformed", "truncated", "out_of_range"])
    assert.ok(outcomes.has(outcome), outcome);
  assert.equal(font.measure("AVA").width, 1.918);
});
