// Asks the server for the metrics that the text needs, and shows the text wrapped.
import { createReceiver, FontwireError } from "./fontwire/index.js";
import { draw } from "./wrap.js";

/** @typedef {import("./fontwire/index.js").Receiver} Receiver */

/** @param {string} id */
const byId = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
const [font, width, text] = ["font", "width", "text"].map(byId);

/** @type {Map<string, Receiver>} */
const receivers = new Map();
const received = { bytes: 0, messages: 0 };
let isAsking = false;
let trouble = "";

// A paste can bring half of a surrogate pair, which is no character.
const typed = () => text.value.replace(/\p{Surrogate}/gu, "\ufffd");

function show() {
  const receiver = receivers.get(font.value);
  const hasStarted = receiver !== undefined && receiver.statement().length > 0;
  const doubts = draw(byId("sheet"), hasStarted ? receiver : undefined, typed(), +width.value);
  const isWaiting = !hasStarted || receiver.missing(typed()) !== "";
  const verdict = doubts.length > 0 ? `Not exact: ${doubts[0]}` : "Every width is exact.";
  byId("ems").textContent = `${width.value} em`;
  byId("status").textContent = trouble || (isWaiting ? "Asking the server…" : verdict);
  byId("received").textContent =
    `${received.bytes.toLocaleString("en")} bytes received in ${received.messages} ` +
    (received.messages === 1 ? "message" : "messages");
}

async function listFonts() {
  const names = /** @type {string[]} */ (await (await fetch("fonts")).json());
  font.replaceChildren(...names.map((name) => new Option(name, name, false, name === font.value)));
}

/** Returns false if nothing was missing. */
async function askOnce() {
  if (font.value === "") await listFonts();
  const name = font.value;
  const receiver = receivers.get(name) ?? (await createReceiver());
  receivers.set(name, receiver);
  const missing = receiver.missing(`${typed()} `);
  if (missing === "") return false;
  const request = { font: name, text: missing, statement: [...receiver.statement()] };
  const response = await fetch("metrics", { method: "POST", body: JSON.stringify(request) });
  if (response.status === 409) {
    receivers.delete(name); // The server now has another version of the font.
  } else if (response.ok && response.body) {
    await receiver.read(response.body, (size) => (received.bytes += size));
    received.messages++;
  } else {
    await listFonts(); // The server may have started again with other fonts.
    throw new Error(await response.text());
  }
  return true;
}

async function update() {
  show();
  if (isAsking) return;
  isAsking = true;
  for (let isDone = false; !isDone;) {
    try {
      isDone = !(await askOnce());
      trouble = "";
    } catch (error) {
      const isLost = error instanceof TypeError || error instanceof FontwireError;
      trouble = isLost ? "A message was lost. Asking again…" : `${error}. Asking again…`;
    }
    show();
    if (trouble) await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  isAsking = false;
}

for (const control of [font, width, text]) control.addEventListener("input", update);
update();
