// The header, the banners and the list of parts.

import { $, el, fill, plural } from "./base/dom.js";
import { key, tag } from "./labels.js";
import { allParts, state } from "./state.js";

const button = (action, text) => el("button", { "data-action": action }, text);
const banner = (tone, text, ...buttons) => el(`div.banner.${tone}`, el("span.grow.typed", text), buttons);

export function notes() {
  return [...state.status.notes, ...(state.status.outputs.written?.notes ?? [])];
}

let drawn;

export function drawFrame() {
  const { status, names } = state;
  // The status is polled, and drawing it again would take the focus from a button.
  const content = JSON.stringify([status, names, state.part?.id, state.offline, state.dismissed]);
  if (content === drawn) return;
  drawn = content;
  const sum = (field) => allParts().reduce((total, part) => total + part[field], 0);
  const [left, decided] = [sum("waiting"), sum("decided")];
  document.title = `${status.title} – review`;
  fill($("title"), status.title);
  Object.assign($("progress"), { max: left + decided || 1, value: left ? decided : decided || 1 });
  fill($("remaining"), left ? `${plural(left, "answer")} to review` : "Nothing left to review", el("span", ` · ${plural(status.students, "student")}`));
  fill($("names"), names ? "Hide names" : "Show names", key("N"));
  fill($("notes"), tag("warn", plural(notes().length, "warning")));
  $("notes").hidden = !notes().length;
  $("undo").disabled = !status.undo;
  fill($("write"), "Write outputs", key("O"));
  $("write").disabled = status.outputs.running;
  $("write").classList.toggle("primary", status.outputs.behind && !left);
  fill($("banners"), banners(status));
  fill($("parts"), status.questions.map((question) => [el("h3", { title: question.title }, question.title), question.parts.map(partButton)]));
  $("parts").querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
}

function partButton({ id, waiting, decided }) {
  const attributes = { "data-action": "part", "data-value": id, "aria-current": id === state.part?.id, tabIndex: -1 };
  const progress = waiting ? tag("accent", waiting) : decided ? tag("good", "✓") : null;
  return el("button.plain", attributes, el("span.clipped.grow", id), progress);
}

function banners({ problem, lost, outputs }) {
  if (state.offline) return banner("bad", `${state.offline} All that was saved is on disk.`);
  const gone = `The decisions file was replaced or deleted, and ${plural(lost, "save")} went with it.`;
  return [
    problem && banner("bad", problem),
    lost > 0 && banner("warn", gone, button("restore", "Put back"), button("forget", "Leave out")),
    outputs.runs > state.dismissed && outputsBanner(outputs),
  ];
}

function outputsBanner({ running, progress, error, written, behind }) {
  if (running) {
    const [stage, done, total] = progress;
    return banner("accent", `Writing the outputs. ${stage}${total ? `: ${done} of ${total}` : ""}…`);
  }
  const close = button("dismiss", ["Close", key("Esc")]);
  if (error) return banner("bad", `The outputs were not written. ${error}`, close);
  if (behind) return null;
  const open = written.waiting ? ` ${plural(written.waiting, "answer")} in them still to review.` : "";
  const moved = written.moved > 0 && button("notes", `${plural(written.moved, "total")} moved`);
  return banner("good", `Outputs written to ${written.folder}.${open}`, moved, close);
}
