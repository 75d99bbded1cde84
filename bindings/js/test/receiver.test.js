import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { test } from "node:test";

import { createReceiver, load, messagesFor, NIMBUS, refuses, SERIF } from "./support.js";

const [first, second, third] = messagesFor(NIMBUS, ["A中", "V", "o"]);

test("a receiver measures what has arrived, byte by byte", async () => {
  const receiver = await createReceiver();
  assert.equal(receiver.statement().length, 0);
  refuses(() => receiver.measure("A"), "not_found", "not_sent");
  for (const byte of [...first, ...second]) receiver.feed(Uint8Array.of(byte));
  receiver.finish();
  assert.deepEqual([receiver.widths(["AVA"]), receiver.missing("A😀中")], [[1.918], "😀"]);
  refuses(() => receiver.measure("AB"), "not_found", "not_sent", { offset: 1 });
  refuses(() => receiver.measure("中"), "not_found", "missing_glyph");
  assert.equal((await load(receiver.toBytes())).measure("AVA").width, 1.918);
});

test("it is fed from a web stream or from Node's, and can be used meanwhile", async () => {
  for (const streamOf of [ReadableStream.from, Readable.from]) {
    const receiver = await createReceiver();
    const seen = [];
    await receiver.read(streamOf([first, second]), (size) =>
      seen.push(size, receiver.missing("AV")),
    );
    assert.deepEqual(seen, [first.length, "V", second.length, ""]);
  }
});

test("it goes on after a stream that is cut short, fails or is out of turn", async () => {
  const receiver = await createReceiver();
  await assert.rejects(receiver.read(ReadableStream.from([first, second.slice(0, 9)])), {
    code: "cut_short",
  });
  async function* failing() {
    yield second.slice(0, 9);
    throw new Error("the line went dead");
  }
  await assert.rejects(receiver.read(ReadableStream.from(failing())), /went dead/);
  let isCancelled = false;
  const endless = new ReadableStream({
    start: (controller) => controller.enqueue(third),
    cancel: () => (isCancelled = true),
  });
  await assert.rejects(receiver.read(endless), { code: "out_of_turn" });
  assert.ok(isCancelled);
  refuses(() => receiver.feed(messagesFor(SERIF, ["B"])[0]), "malformed", "different_fonts");
  await receiver.read(new Response(second).body);
  assert.equal(receiver.measure("AVA").width, 1.918);
});

test("it reads one stream at a time", async () => {
  const receiver = await createReceiver();
  const reading = receiver.read(ReadableStream.from([first]));
  await assert.rejects(receiver.read(ReadableStream.from([second])), { kind: "usage" });
  await reading;
  assert.equal(receiver.missing("AV"), "V");
});

test("its limit bounds the session", async () => {
  const receiver = await createReceiver({ maxMemory: 100 });
  refuses(() => receiver.feed(first), "limit", "max_memory");
});
