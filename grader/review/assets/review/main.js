// Keys and clicks, turned into actions.

import { $, el } from "./base/dom.js";
import * as deciding from "./deciding.js";
import { closeDialog, dialogKey, dialogOpen, show } from "./dialogs.js";
import { drawFrame, notes } from "./frame.js";
import { key } from "./labels.js";
import { drawRows } from "./list.js";
import { load, move, movePart, openPart, poll, reload, setQuery, visit } from "./moving.js";
import { ask, busy, enqueue, holdingKeys, state, toast } from "./state.js";

const POLL_MILLISECONDS = 1000;
const FIELDS = ["marks", "reading", "comment"];

const anywhere = {
  next: () => move(1),
  back: () => move(-1),
  pageDown: () => move(10),
  pageUp: () => move(-10),
  first: () => move(-Infinity),
  last: () => move(Infinity),
  nextPart: () => movePart(1),
  backPart: () => movePart(-1),
  part: openPart,
  row: (at) => visit(state.part.rows[at]),
  search: () => $("search").select(),
  names: () => ((state.names = !state.names), reload()),
  undo: () => deciding.undo(),
  redo: () => deciding.undo(true),
  batch: () => deciding.batch(),
  write: () => ask("write").then(poll),
  restore: () => ask("lost", { restore: true }).then(poll),
  forget: () => ask("lost", { restore: false }).then(poll),
  dismiss: () => ((state.dismissed = state.status.outputs.runs), drawFrame()),
  notes: showNotes,
  help: showKeys,
};

const onAnswer = {
  ...deciding,
  previous: (at) => deciding.previous(at && Number(at)),
  marks: () => $("marks").select(),
  comment: () => $("comment").focus(),
  reading: () => $("reading").select(),
  question: () => $("answer").querySelector("summary")?.click(),
  statement: (at) => deciding.selectedSpan() || deciding.assign(state.answer.working.statements[at]),
};

// [what the help shows, what it says, {key: action}]
const KEYS = [
  ["1–9", "Tick an idea; with no checklist, type the marks", {}],
  ["A / 0", "Full marks / none", { a: "full", 0: "nothing" }],
  ["M", "Type the marks", { m: "marks" }],
  ["S", "Take the suggestion", { s: "suggestion" }],
  ["D", "Apply a deduction, or take one off", { d: "deduct" }],
  ["C / R", "Write a comment / reuse one", { c: "comment", r: "reuse" }],
  ["E", "Correct how the answer was read", { e: "reading" }],
  ["W", "Reassign a statement of the working", { w: "reassign" }],
  ["P", "Use an earlier decision", { p: "previous" }],
  ["Enter", "Save, and go to the next", { Enter: "save" }],
  ["Esc", "Leave a field; then drop the draft or the search", {}],
  ["U / ⇧U", "Undo / redo", { u: "undo", U: "redo" }],
  ["X", "Withdraw the decision", { x: "withdraw" }],
  ["B", "Confirm suggestions in a batch", { b: "batch" }],
  ["J / K", "Next / previous answer; also ↓ ↑", { j: "next", k: "back", ArrowDown: "next", ArrowUp: "back" }],
  ["Home / End", "First / last answer", { Home: "first", End: "last", PageDown: "pageDown", PageUp: "pageUp" }],
  ["L / H", "Next / previous part; also → ←", { l: "nextPart", h: "backPart", ArrowRight: "nextPart", ArrowLeft: "backPart" }],
  ["G", "Take one student out of a group", { g: "group" }],
  ["/", "Find a student or an answer", { "/": "search" }],
  ["Space", "Read on in a long answer; ⇧ goes back", {}],
  ["Q", "Show the whole question", { q: "question" }],
  ["N", "Show or hide names", { n: "names" }],
  ["O", "Write the outputs", { o: "write" }],
];
const BOUND = Object.assign({ "?": "help" }, ...KEYS.map((entry) => entry[2]));
const REPEATING = ["next", "back", "pageDown", "pageUp"];

function showKeys() {
  show("Keys", el("div.scrolls.keys", { tabIndex: 0 }, KEYS.map(([keys, meaning]) => el("p", key(keys), meaning))));
}

function showNotes() {
  const lines = [...notes(), ...(state.status.outputs.written?.moves ?? [])];
  const content = state.names ? lines.map((line) => el("p.typed", line)) : el("p", "These may name students. Close this, and press N to show names first.");
  show("Warnings and moved totals", el("div.scrolls.section", { tabIndex: 0 }, content));
}

function act(action, value) {
  if (anywhere[action]) return anywhere[action](value);
  if (state.answer) return onAnswer[action](value);
}

const inField = () => document.activeElement.matches("textarea, input:not([type=checkbox])");

async function search() {
  if ($("search").value.trim() === state.query) return;
  setQuery($("search").value);
  await load(state.part.id);
}

async function leaveSearch(name) {
  await search();
  const { rows } = state.part;
  // Otherwise one student's paper could be marked for their namesake.
  if (name === "Enter" && rows.length > 1 && rows[0].alone) toast("Several students match. Type more, or press ↓ to choose.");
  else if (rows.length) $("search").blur();
}

/** A key that was held back, or that starts a number, goes into the field that now has the focus. */
function typeInto(field, name) {
  const { selectionStart: start, selectionEnd: end } = field;
  if (name === "Backspace") field.setRangeText("", start === end ? Math.max(start - 1, 0) : start, end, "end");
  else if (name.length === 1) field.setRangeText(name, start, end, "end");
  else return;
  if (FIELDS.includes(field.id)) return deciding.typed(field.id);
  field.dispatchEvent(new Event("input"));
}

async function escape() {
  if (dialogOpen()) closeDialog();
  else if (inField() && document.activeElement !== $("search")) document.activeElement.blur();
  else if (state.edit?.touched && !inField()) await deciding.discard();
  else if ($("search").value || inField()) {
    $("search").blur();
    setQuery("");
    await load(state.part.id, () => state.place && { student: state.place.student });
  } else anywhere.dismiss();
}

/** Runs in its turn, so it sees the focus and the answer that earlier keys have led to. */
async function press(name, action) {
  if (name === "Escape") return escape();
  if (dialogOpen()) return (await dialogKey(name)) === false && inField() && typeInto(document.activeElement, name);
  const field = inField() && document.activeElement;
  if (field === $("search") && ["Enter", "ArrowDown"].includes(name)) return leaveSearch(name);
  // No letter belongs in the marks, so there they stay commands.
  if (field === $("marks") && /^\p{L}$/u.test(name)) field.blur();
  else if (field && name !== "Enter") return typeInto(field, name);
  if (/^[\d.,]$/.test(name) && state.answer) {
    if (state.part.ideas.length) return name === "0" ? deciding.nothing() : deciding.tick(name - 1);
    $("marks").select();
    return typeInto($("marks"), name);
  }
  if (action) return act(action);
}

function readOn(event) {
  event.preventDefault();
  for (const pane of [$("working"), $("text"), $("answer")].filter(Boolean)) {
    const before = pane.scrollTop;
    pane.scrollTop += (event.shiftKey ? -0.8 : 0.8) * pane.clientHeight;
    if (pane.scrollTop !== before) return;
  }
}

document.addEventListener("keydown", (event) => {
  const altGr = event.ctrlKey && event.altKey;
  if (event.isComposing || ((event.ctrlKey || event.metaKey || event.altKey) && !altGr)) return;
  const name = event.key;
  // Caps Lock must not turn undo into redo.
  const action = BOUND[name.length === 1 && !event.shiftKey ? name.toLowerCase() : name];
  if (!(name.length === 1 || action || ["Escape", "Backspace"].includes(name))) return;
  const focus = document.activeElement;
  if (!holdingKeys()) {
    if (["Enter", " "].includes(name) && focus.matches("button, summary")) return;
    if (name === " " && !dialogOpen()) return focus.matches("input, textarea") || readOn(event);
    if (name === "Enter" && event.shiftKey && focus === $("comment")) return;
    const ours = dialogOpen() ? /^([1-9]|Enter|Escape|ArrowUp|ArrowDown)$/ : focus === $("search") ? /^(Enter|Escape|ArrowDown)$/ : /^(Enter|Escape)$/;
    if (inField() && !ours.test(name) && !(focus === $("marks") && /^\p{L}$/u.test(name))) return;
  }
  event.preventDefault();
  const moves = REPEATING.includes(action) || name === "Backspace";
  if (!event.repeat || (moves && !busy())) enqueue(() => press(name, action));
});

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-action]");
  if (!control) return;
  // After a click, Enter should save, and not press the same button again.
  if (event.detail) control.blur();
  enqueue(() => act(control.dataset.action, control.dataset.value));
});

for (const field of FIELDS) $(field).addEventListener("input", () => enqueue(() => state.answer && deciding.typed(field), { background: true }));
$("search").addEventListener("input", () => enqueue(search, { background: true }));
$("scroller").addEventListener("scroll", drawRows);
addEventListener("resize", drawRows);
addEventListener("beforeunload", (event) => (state.edit?.touched || state.unsaved.size) && event.preventDefault());

enqueue(() => load());
setInterval(() => state.part && !busy() && !document.hidden && enqueue(poll, { background: true }), POLL_MILLISECONDS);
