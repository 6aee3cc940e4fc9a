// Changing the draft, and saving it.

import { drawAnswer } from "./answer.js";
import { $, plural } from "./base/dom.js";
import { THRESHOLDS, choose, closeDialog, offerBatch } from "./dialogs.js";
import { charges, drawEditor, fillFields, ticked } from "./editor.js";
import { advance, load, move, reload, setQuery, visit } from "./moving.js";
import { ask, enqueue, state, toast, waiting } from "./state.js";

const pickFrom = (title, items, options) => choose(title, items, { run: enqueue, ...options });
const target = () => ({ part: state.part.id, ...state.place, key: state.edit.key });

/** Apply changes to the draft, and have the server say what it now comes to. */
async function change(changes, { typing = false } = {}) {
  const { edit } = state;
  Object.assign(edit, { draft: { ...edit.draft, ...changes }, touched: true, fault: "" });
  if ("marks" in changes) edit.typed = typing ? $("marks").value : undefined;
  if (!typing) fillFields();
  if (Number.isNaN(edit.draft.marks)) edit.fault = `“${edit.typed}” is not a number of marks.`;
  else {
    try {
      edit.outcome = await ask("preview", { part: state.part.id, student: state.place.student, draft: edit.draft });
    } catch (error) {
      edit.fault = error.message;
    }
  }
  drawAnswer();
  drawEditor();
}

/** Take in what a text field holds. */
export function typed(field) {
  const value = $(field).value;
  if (field === "comment") return change({ comment: value }, { typing: true });
  if (field === "reading") return change({ reading: value.trim() || null }, { typing: true });
  const text = value.trim().replace(",", ".");
  return change({ marks: !text ? null : /^(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : NaN }, { typing: true });
}

const tickOnly = (ideas) => change({ ideas, marks: null });

export function tick(at) {
  const idea = state.part.ideas[at]?.text;
  if (idea) return tickOnly(ticked().includes(idea) ? ticked().filter((other) => other !== idea) : [...ticked(), idea]);
}

export const full = () => (state.part.ideas.length ? tickOnly(state.part.ideas.map((idea) => idea.text)) : change({ marks: state.part.marks }));
export const nothing = () => (state.part.ideas.length ? tickOnly([]) : change({ marks: 0 }));

export function suggestion() {
  if (!state.answer.suggestion) return toast("There is no suggestion for this answer.");
  const { marks, ideas, deductions } = state.answer.suggestion.draft;
  const own = (deductions ?? []).filter((kind) => kind === state.part.deduct);
  return change({ marks, ideas, deductions: own.length || state.edit.draft.deductions ? [...own, ...charges()] : null });
}

export function previous(at) {
  const { previous } = state.answer;
  if (!previous.length) return;
  state.edit.side = at ?? ((state.edit.side ?? -1) + 1) % previous.length;
  const { draft } = previous[state.edit.side];
  // The checklist and the deductions may have changed since.
  const ideas = draft.ideas?.filter((idea) => state.part.ideas.some(({ text }) => text === idea)) ?? null;
  const kinds = [state.part.deduct, ...state.part.deductions.map(({ kind }) => kind)];
  return change({ ...draft, ideas, deductions: draft.deductions?.filter((kind) => kinds.includes(kind)) ?? null });
}

export function undeduct(kind) {
  const all = state.edit.outcome.charges;
  return change({ deductions: all.toSpliced(all.indexOf(kind), 1) });
}

export function deduct() {
  const add = ({ kind, note }) => ({ text: kind, note, pick: () => change({ deductions: [...state.edit.outcome.charges, kind] }) });
  const remove = (kind) => ({ text: `Take off ${kind}`, pick: () => undeduct(kind) });
  const open = state.part.deductions.filter(({ kind, repeats }) => repeats || !charges().includes(kind));
  pickFrom("Apply a deduction", [...open.map(add), ...[...new Set(charges())].map(remove)]);
}

export function reuse() {
  if (!state.part.comments.length) return toast("Comments that you save can be reused from here.");
  const append = (text) => change({ comment: `${state.edit.draft.comment} ${text}`.trim() });
  pickFrom("Reuse a comment", state.part.comments.map((text) => ({ text, pick: () => append(text) })));
}

export function discard() {
  state.edit = null;
  return visit(state.place);
}

export function group() {
  const { members } = state.answer;
  if (members.length < 2) return toast("No other student gave this answer.");
  const items = members.map(({ student, label }) => ({ text: label, pick: () => visit({ student, alone: true }) }));
  const all = { text: `All ${members.length} together`, pick: () => visit({ student: members[0].student }) };
  pickFrom("Decide for", state.place.alone ? [all, ...items] : items, { numbered: false });
}

/** Make a request that writes. If it is refused the draft stays, with the reason beside it. */
async function write(route, request) {
  try {
    const { saved } = await ask(route, request);
    state.edit = null;
    return saved;
  } catch (error) {
    if (error.status === 409) await reload();
    if (!state.edit) throw error;
    if (error.status === 409) {
      state.edit.key = state.answer.key;
      if (state.edit.touched) await change({});
    }
    state.edit.fault = error.message;
    drawEditor();
    return 0;
  }
}

function unready() {
  const { edit, part, answer } = state;
  if (Number.isNaN(edit.draft.marks)) return edit.fault;
  // One Enter too many must not give an answer zero unseen.
  const decides = edit.draft.marks !== null || edit.draft.ideas !== null;
  if (decides || (edit.touched && edit.outcome.verdict !== "review")) return "";
  const how = part.ideas.length ? "Tick the ideas that are there, or press 0 for none." : "Give the marks.";
  return answer.previous.length ? `Press P to use an earlier decision, or mark it afresh. ${how}` : how;
}

export async function save() {
  if (!state.edit.touched && !waiting(state.answer)) return move(1);
  state.edit.fault = unready();
  if (state.edit.fault) return drawEditor();
  const saved = await write("decide", { ...target(), draft: state.edit.draft });
  if (!saved) return;
  document.activeElement.blur();
  toast(`Saved for ${plural(saved, "student")}.`);
  await advance();
}

export async function withdraw() {
  if ($("withdraw").hidden || !(await write("withdraw", target()))) return;
  toast("Handed back to the automatic marking.");
  await reload();
}

export async function undo(redo = false) {
  const { part, student } = await ask("undo", { redo });
  setQuery("");
  await load(part, () => student && { student });
  toast(redo ? "Redone." : "Undone. Shift+U redoes it.");
}

export function reassign() {
  const { working } = state.answer;
  if (!working?.parts.length) return toast("This student has no working to take a statement from.");
  const selected = selectedSpan();
  if (selected) return assign(selected);
  const items = working.statements.map((found) => ({ text: found.text, note: found.parts.join(", "), pick: () => assign(found) }));
  const start = working.statements.findIndex(({ parts }) => parts.includes(state.part.id));
  pickFrom("Which statement?", items, { numbered: false, start });
}

/** What is selected in the working with the mouse, counted in code points as the server counts. */
export function selectedSpan() {
  const selection = getSelection();
  const range = selection.isCollapsed ? null : selection.getRangeAt(0);
  if (!range || !$("working")?.contains(range.commonAncestorContainer)) return null;
  const before = new Range();
  before.setStart($("working"), 0);
  before.setEnd(range.startContainer, range.startOffset);
  const [start, text] = [[...before.toString()].length, range.toString()];
  return { span: [start, start + [...text].length], text, parts: [] };
}

export function assign({ span, text, parts }) {
  const give = async (to) => {
    if (!(await write("reassign", { ...target(), span, to }))) return;
    toast(to ? `That statement now answers ${to}.` : "That statement now answers no part.");
    await reload();
  };
  const takers = state.answer.working.parts;
  const held = (id) => state.answer.outcome.parts.find((part) => part.id === id).text;
  const items = takers.map((id) => ({ text: id, note: held(id) && `now: ${held(id)}`, pick: () => give(id) }));
  const none = parts.length ? [{ text: "No part", pick: () => give(null) }] : [];
  pickFrom(`Which part does “${text.slice(0, 60)}” answer?`, [...items, ...none], { numbered: false, start: takers.indexOf(state.part.id) });
}

let least = THRESHOLDS[1];

export async function batch(share = least) {
  if (!state.part.suggested) return toast("Nothing to confirm. Suggestions come for written answers, once you have marked a few.");
  least = share;
  const confirm = async (rows) => {
    const answers = rows.map(({ student, key, suggestion }) => ({ student, key, marks: suggestion.marks }));
    closeDialog();
    const { saved } = await ask("confirm", { part: state.part.id, answers });
    toast(`Confirmed for ${plural(saved, "student")}.`);
    await advance();
  };
  offerBatch(await ask("offer", { part: state.part.id, least }), least, { confirm, reopen: batch, run: enqueue });
}
