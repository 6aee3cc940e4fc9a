// The answer in view, beside all that is needed to judge it.

import { $, el, fill, maths, plural } from "./base/dom.js";
import { difference } from "./difference.js";
import { key, scoreTag, signature, stateTag, tag, verdictTag } from "./labels.js";
import { headcount, state } from "./state.js";

const MOST_NEAR = 4;
const section = (title, ...content) => el("div.section", el("h3", title), content);

export function drawAnswer() {
  const { part, answer } = state;
  const heading = el("div.line", el("h2", part.id), el("span.quiet.clipped", part.question));
  if (!answer) {
    const hint = state.names ? "" : " While names are hidden, only a whole name or id finds a student.";
    return fill($("answer"), heading, el("p.quiet", `No student or answer matches “${state.query}”.${hint}`));
  }
  const opened = $("answer").querySelector("details")?.open ?? false;
  fill(
    $("answer"),
    el("div.section", heading, answer.prompt.length > 0 && el("p.typed", maths(answer.prompt))),
    answer.previous.length > 0 && previous(answer),
    el("div.card.section", whose(answer), text(answer), reading(answer)),
    answer.model.length > 0 && section("Model answer", answer.model.map((line) => el("p.typed.model", maths(line)))),
    answer.givens.length > 0 && section("This student’s givens", el("p.givens", answer.givens.map(maths))),
    near(answer),
    question(state.edit.outcome),
    answer.question.length > 0 && el("details", { open: opened }, el("summary", "The whole question ", key("Q")), el("p.typed", maths(answer.question))),
  );
}

function whose({ members, label, decision }) {
  const others = members.length - 1;
  const together = others > 0 && !state.place.alone;
  return el(
    "div.line",
    el("b.quiet.clipped", { id: "whose" }, together ? `${plural(members.length, "student")}, one decision` : label),
    others > 0 && el("button.plain", { "data-action": "group" }, together ? "Take one apart" : `Apart from ${plural(others, "other")}`, key("G")),
    el("span.grow"),
    decision && el("span.quiet.clipped", `Decided by ${signature(decision)}`),
  );
}

function text({ text, working }) {
  const empty = state.part.paper ? "Nothing typed. Mark the work on paper." : "No answer";
  const own = el("p.typed", { id: "text" }, text || el("i.quiet", empty));
  if (!working) return own;
  const { statements, pieces, parts } = working;
  const nodes = pieces.map(([piece, number], at) => {
    if (number === null) return piece;
    const holders = statements[number].parts;
    const node = el(holders.length ? "mark.statement" : "span.statement", { "data-action": "statement", "data-value": number }, piece);
    node.classList.toggle("current", holders.includes(state.part.id));
    if (holders.length && pieces[at + 1]?.[1] !== number) node.dataset.parts = holders.join(", ");
    return node;
  });
  return [
    !working.used && [own, el("h3", "Working (the part’s own column wins)")],
    el("p.typed", { id: "working" }, nodes),
    parts.length > 0 && el("p", el("button", { "data-action": "reassign" }, "Reassign a statement", key("W"))),
  ];
}

function reading({ working }) {
  const { verdict, reason, readAs } = state.edit.outcome;
  const missing = working?.parts.includes(state.part.id) && !working.statements.some((s) => s.parts.includes(state.part.id));
  return el(
    "div.reading",
    readAs && el("p", el("span.quiet", "Read as "), el("b.typed", { id: "read-as" }, readAs)),
    el("p.quiet", verdictTag(verdict), " ", missing && "No statement is marked for this part. ", reason !== "Correct." && reason),
  );
}

function previous({ state: standing, previous, change }) {
  const why = standing === "conflict" ? "People decided this differently, so none of it is in force." : `This is no longer in force, as ${change}.`;
  const sides = previous.map((side, at) =>
    el(
      "div.line",
      el("p.grow.typed", el("b", signature(side)), `: ${described(side.draft)}`),
      el("button", { "data-action": "previous", "data-value": at }, "Use this", key("P")),
    ),
  );
  return el(`div.card.section.${standing}`, { id: "previous" }, el("p", stateTag({ state: standing }), " ", why), sides);
}

function described({ marks, ideas, deductions, reading, comment }) {
  const said = [
    marks !== null && `gave ${marks}`,
    ideas && `ticked ${ideas.join(", ") || "nothing"}`,
    deductions && `deducted ${deductions.join(", ") || "nothing"}`,
    reading !== null && (reading ? `read it as “${reading}”` : "read it as blank"),
    comment && `wrote “${comment}”`,
  ];
  return said.filter(Boolean).join("; ") || "kept the automatic marks";
}

function near({ key: own, text }) {
  const { rows, paper } = state.part;
  const family = rows.find((row) => row.key === own)?.family;
  const others = rows.filter((row) => row.family === family && row.key !== own && row.text && row.text !== text);
  if (paper || family === undefined || !others.length) return null;
  // How a person marked the like of it helps most.
  const shown = others.toSorted((a, b) => (b.state === "decided") - (a.state === "decided")).slice(0, MOST_NEAR);
  const line = (row) => el("div.line.kin", el("p.grow.typed", difference(row.text, text.slice(0, 240))), stateTag(row));
  return section("Near answers", shown.map(line));
}

function question({ parts, deductions, total }) {
  const row = (part) =>
    el(
      part.id === state.part.id ? "tr.current" : "tr",
      el("th", part.id),
      el("td.clipped", part.text || el("span.quiet", "–")),
      el("td", part.was && el("s.quiet", part.was), " ", scoreTag(part)),
    );
  const taken = ({ marks, reason }) => el("tr", el("th"), el("td.quiet", reason), el("td", tag("bad", `−${marks}`)));
  return section(
    headcount() > 1 ? `The question, for ${state.answer.label}` : "The question",
    el("table", { id: "question" }, parts.map(row), deductions.map(taken), el("tr", el("th", "Total"), el("td"), el("td", el("b", total)))),
  );
}
