// The form on which a decision is drafted.

import { $, el, fill, plural } from "./base/dom.js";
import { key, percent, scoreTag } from "./labels.js";
import { headcount, state, waiting } from "./state.js";

/** The ideas that the draft ticks; while it names none, those that the marking found. */
export const ticked = () => state.edit.draft.ideas ?? state.edit.outcome.ideas;

/** Its deductions, less those that follow from unticked ideas. */
export const charges = () => state.edit.outcome.charges.filter((kind) => kind !== state.part.deduct);

/** Put the draft into the text fields. Drawing leaves them alone, as someone may be typing. */
export function fillFields() {
  const { draft, typed } = state.edit;
  $("marks").value = typed ?? draft.marks ?? "";
  $("reading").value = draft.reading ?? "";
  $("comment").value = draft.comment;
}

export function drawEditor() {
  const { part, answer, edit } = state;
  $("editor").hidden = !answer;
  if (!answer) return;
  const { suggestion } = answer;
  fill(
    $("suggestion"),
    suggestion && el("button", { "data-action": "suggestion" }, el("span.grow", "Suggested ", el("b", suggestion.score), `, ${percent(suggestion.confidence)} sure`), key("S")),
  );
  const focused = document.activeElement.closest("#checklist input")?.dataset.value;
  fill($("checklist"), part.ideas.length > 0 && [el("h3", part.deduct ? `Each one missing costs ${part.missing}` : "Checklist"), part.ideas.map(idea)]);
  if (focused) $("checklist").querySelectorAll("input")[focused]?.focus();
  $("marks").hidden = $("marks-label").hidden = !part.marks;
  $("marks").placeholder = `0 to ${part.marks}`;
  $("reading-field").hidden = part.written;
  fill($("full"), part.ideas.length ? "All" : "Full", key("A"));
  fill($("charges"), [...new Set(charges())].map(charge));
  fill($("fault"), edit.fault);
  $("fault").hidden = !edit.fault;
  fill($("outcome"), scoreTag(edit.outcome), el("span.quiet.grow.clipped", edit.touched ? "Not saved yet" : `Question ${edit.outcome.total}`));
  const saving = headcount() > 1 ? `Save for ${plural(headcount(), "student")}` : "Save";
  fill($("save"), edit.touched || waiting(answer) ? saving : "Next", key("Enter"));
  $("withdraw").hidden = !answer.decision && !answer.previous.length;
}

function idea({ text, marks }, at) {
  const box = el("input", { type: "checkbox", checked: ticked().includes(text), "data-action": "tick", "data-value": at });
  return el("label.idea", at < 9 && key(at + 1), box, el("span.grow", text), !state.part.deduct && el("span.quiet", `+${marks}`));
}

function charge(kind) {
  const count = charges().filter((other) => other === kind).length;
  const attributes = { "data-action": "undeduct", "data-value": kind, title: "Take one off" };
  return el("button.tag.bad", attributes, count > 1 ? `${kind} × ${count}` : kind, " ✕");
}
