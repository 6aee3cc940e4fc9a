// The one dialog: a list to choose from, a batch of suggestions, or something to read.

import { $, el, fill, plural } from "./base/dom.js";
import { key, percent, tag } from "./labels.js";

const MOST_CHOICES = 200;
let handler;

/** Give a key to the open dialog. Only `false` means that it had no use for it. */
export const dialogKey = (name) => handler(name);
export const dialogOpen = () => $("dialog").open;

export function closeDialog() {
  $("dialog").close();
  fill($("dialog"));
  document.activeElement.blur();
}

export function show(title, content, onKey = (name) => name === "Enter" && closeDialog()) {
  handler = onKey;
  const close = el("button.plain", { onclick: closeDialog, tabIndex: -1 }, "Close", key("Esc"));
  fill($("dialog"), el("div.line", el("h2.grow", { id: "dialog-title" }, title), close), content);
  if (!dialogOpen()) $("dialog").showModal();
  ($("dialog").querySelector("input:not([type=checkbox]), .scrolls") ?? $("dialog")).focus();
}

function step(name, at, length) {
  const by = { ArrowDown: 1, ArrowUp: -1 }[name];
  return by === undefined ? null : Math.min(Math.max(at + by, 0), length - 1);
}

/** Items are {text, note, pick}. Typing narrows them; with `numbered`, a digit picks one at once. */
export function choose(title, items, { numbered = true, start = 0, run } = {}) {
  let shown = items;
  let at = Math.max(start, 0);
  const list = el("div.scrolls", { role: "listbox" });
  const filter = el("input", { placeholder: "Type to narrow the list", "aria-label": "Narrow the list", oninput: narrow });
  const pick = (item) => (closeDialog(), item.pick());

  function narrow() {
    shown = items.filter((item) => item.text.toLowerCase().includes(filter.value.trim().toLowerCase()));
    at = 0;
    draw();
  }

  function draw() {
    const option = (item, n) =>
      el(
        "div.choice",
        { role: "option", "aria-selected": n === at, onclick: () => run(() => pick(item)) },
        numbered && !filter.value && n < 9 && key(n + 1),
        el("span.grow.typed", item.text),
        el("span.quiet", item.note),
      );
    fill(list, shown.slice(0, Math.max(MOST_CHOICES, at + 1)).map(option), !shown.length && el("p.quiet", "Nothing matches."));
    list.children[at]?.scrollIntoView({ block: "nearest" });
  }

  show(title, [filter, list], (name) => {
    const digit = numbered && !filter.value && /^[1-9]$/.test(name);
    if (digit || name === "Enter") {
      const item = shown[digit ? name - 1 : at];
      return item && pick(item);
    }
    const next = step(name, at, shown.length);
    if (next === null) return false;
    at = next;
    draw();
  });
  draw();
}

export const THRESHOLDS = [0.95, 0.9, 0.8, 0.7, 0];

const students = (rows) => plural(rows.reduce((sum, row) => sum + row.count, 0), "student");

/** Suggestions under their marks, each to be left in or taken out. */
export function offerBatch({ rows, more }, least, { confirm, reopen, run }) {
  const sorted = rows.toSorted((a, b) => b.suggestion.marks - a.suggestion.marks);
  const boxes = sorted.map(() => el("input", { type: "checkbox", checked: true, tabIndex: -1, onchange: draw }));
  const chosen = () => sorted.filter((_, n) => boxes[n].checked);
  const lines = sorted.map((row, n) =>
    el("label.choice", boxes[n], el("span.grow.typed", row.text), el("span.quiet", row.count > 1 && `× ${row.count} · `, percent(row.suggestion.confidence))),
  );
  const heading = (row, n) => row.suggestion.score !== sorted[n - 1]?.suggestion.score && el("h3", `Suggested ${row.suggestion.score}`);
  const button = el("button.primary", { onclick: () => run(() => confirm(chosen())) });
  const level = (share) =>
    el("button", { "aria-pressed": share === least, tabIndex: -1, onclick: () => run(() => reopen(share)) }, share ? percent(share) : "any");
  const tally = el("p");
  let at = 0;

  function draw() {
    // Also of the rows that are scrolled out of sight.
    const scores = [...Map.groupBy(chosen(), (row) => row.suggestion.score)];
    fill(tally, scores.map(([score, given]) => [tag("accent", `${score} for ${students(given)}`), " "]));
    lines.forEach((line, n) => line.classList.toggle("current", n === at));
    fill(button, `Confirm for ${students(chosen())}`, key("Enter"));
    button.disabled = !chosen().length;
  }

  const content = [
    el("p.quiet", "These are guesses from your earlier decisions, and count only once you confirm them. Untick any that you want to mark yourself."),
    el("div.line", "At least this sure:", THRESHOLDS.map(level), key("←"), key("→")),
    el("div.scrolls", { tabIndex: 0 }, sorted.map((row, n) => [heading(row, n), lines[n]]), !rows.length && el("p.quiet", "None is that sure yet. Mark a few more, or lower the bar.")),
    tally,
    el("div.line", el("span.quiet.grow", key("↓"), " ", key("↑"), " move, ", key("Space"), " unticks", more > 0 && `. ${more} more after these`), button),
  ];
  show("Confirm suggestions", content, (name) => {
    const other = THRESHOLDS[THRESHOLDS.indexOf(least) + { ArrowLeft: -1, ArrowRight: 1 }[name]];
    if (other !== undefined) return reopen(other);
    if (!rows.length) return false;
    if (name === "Enter") return chosen().length && confirm(chosen());
    const next = step({ j: "ArrowDown", k: "ArrowUp" }[name] ?? name, at, lines.length);
    if (name === " ") boxes[at].checked = !boxes[at].checked;
    else if (next === null) return false;
    at = next ?? at;
    draw();
    lines[at].scrollIntoView({ block: "nearest" });
  });
  draw();
}
