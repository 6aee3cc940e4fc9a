// The panel for trying answers. A save changes what stands around a field, and never the field itself.

import { $, el, fill, maths, plural } from "./base/dom.js";
import { worked } from "./solution.js";

const TONES = { correct: "good", "follow-through": "accent", mistake: "warn", partial: "warn", wrong: "bad" };
const entries = new Map();

const number = (marks) => String(Math.round(marks * 1000) / 1000);

function newEntry({ id, entry: kind }, typed) {
  const field = el(kind === "text" ? "textarea" : "input", {
    "aria-label": `Answer to ${id}`,
    placeholder: "As a student would type it",
    autocomplete: "off",
    spellcheck: false,
    maxLength: 20000,
    hidden: kind === "none",
    oninput: () => typed(id, field.value),
  });
  const [asked, verdict, key] = [el("div"), el("div.verdict"), el("div.key.quiet")];
  return { kind, field, asked, verdict, key, node: el("div.entry", { "data-part": id }, asked, field, verdict, key) };
}

function keyLines({ accepted, rules }, open) {
  const lines = accepted.map((each) => el("p", "Accepts ", maths(each)));
  const folded = lines.length > 2 ? el("details", { open }, el("summary", `Accepts ${lines.length} ranges, by method`), lines) : lines;
  return [folded, rules.map((rule) => el("p", maths(rule)))];
}

function setText(field, text = "") {
  if (field.value !== text) field.value = text;
}

export function showEntries(view, answers, typed) {
  const nodes = view.parts.map((part) => {
    if (entries.get(part.id)?.kind !== part.entry) entries.set(part.id, newEntry(part, typed));
    const { node, field, asked, key } = entries.get(part.id);
    fill(
      asked,
      el("p.asked", el("b", part.id), el("span.grow", maths(part.prompt)), el("span.quiet", plural(part.marks, "mark"))),
      part.options.map(([label, text]) => el("p.option", `${label}) `, maths(text))),
    );
    fill(key, keyLines(part, key.querySelector("details")?.open ?? false));
    setText(field, answers.get(part.id));
    return node;
  });
  const shown = [...$("parts").children];
  if (nodes.length !== shown.length || nodes.some((node, n) => node !== shown[n])) {
    const focused = document.activeElement;
    fill($("parts"), nodes);
    if (focused?.isConnected) focused.focus({ preventScroll: true });
  }
  $("whole").hidden = !view.working;
  setText($("working"), view.working ? answers.get(view.id) : "");
  $("whole").open ||= Boolean($("working").value);
  $("working").oninput = () => typed(view.id, $("working").value);
}

function verdictOn({ answer, verdict, label, marks, unit, readAs, reason, ideas, calculation }, field) {
  const elsewhere = answer && !field.value.trim();
  return [
    el(
      "p.outcome",
      el(`span.tag${TONES[verdict] ? `.${TONES[verdict]}` : ""}`, `${label} · ${number(marks)}`),
      unit && unit !== "ok" && el("span.tag.warn", `Unit ${unit}`),
      readAs && readAs !== answer && el("span.quiet.typed", `read as ${readAs}`),
    ),
    elsewhere && el("p.quiet.typed", `From the working: ${answer}`),
    reason.length > 0 && el("p", maths(reason)),
    ideas.map((idea) => el("p", `✓ ${idea}`)),
    calculation && worked(calculation, { labels: false }),
  ];
}

/** `trial` is null while nothing is typed. */
export function showTrial(trial) {
  for (const [id, { verdict, field }] of entries) {
    const part = trial?.parts.find((each) => each.id === id);
    fill(verdict, part && verdictOn(part, field));
  }
  $("total").textContent = trial ? `${number(trial.total)} / ${number(trial.max)}` : "";
  $("clear").disabled = !trial;
  fill(
    $("deductions"),
    trial?.deductions.map(({ marks, reason }) => el("p.entry.asked", el("span.tag.warn", `−${number(marks)}`), el("span.grow", maths(reason)))),
  );
  $("keep").hidden = !trial?.example;
  $("example").textContent = `    examples:\n${trial?.example}`;
  $("copy").textContent = "Copy";
}
