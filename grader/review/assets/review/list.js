// The part's answers. Only the rows that can be seen exist, so a thousand cost no more than ten.

import { $, el, fill, plural } from "./base/dom.js";
import { difference } from "./difference.js";
import { key, percent, stateTag, tag } from "./labels.js";
import { editId, isCurrent, state, waiting } from "./state.js";

const SPARE = 4;
const wordy = () => state.part.written && !state.part.paper;
const height = () => (wordy() ? 66 : 50);

export function drawList() {
  const { rows, suggested } = state.part;
  fill($("listed"), summary(rows));
  fill($("batch"), `Confirm suggestions (${suggested})`, key("B"));
  $("batch").hidden = !suggested;
  $("rows").style.height = `${rows.length * height()}px`;
  const scroller = $("scroller");
  const at = Math.max(rows.findIndex(isCurrent), 0) * height();
  const lowest = Math.min(at + 2 * height() - scroller.clientHeight, at);
  scroller.scrollTop = Math.max(Math.min(scroller.scrollTop, at - height()), lowest);
  drawRows();
}

function summary(rows) {
  if (rows[0]?.alone) return `${plural(rows.length, "student")} found${rows.length > 1 && !state.names ? ". Show names to tell them apart" : ""}`;
  if (state.query) return rows.length ? `${plural(rows.length, "answer")} with these words` : "Nothing found";
  const left = rows.filter(waiting).length;
  const listed = plural(rows.length, state.part.paper ? "script" : "different answer");
  if (!left) return `${listed}, all marked`;
  return `${left.toLocaleString("en")} to go${state.part.suggested ? ", least sure first" : `, of ${listed}`}`;
}

export function drawRows() {
  if (!state.part) return;
  const { rows } = state.part;
  const first = Math.max(Math.floor($("scroller").scrollTop / height()) - SPARE, 0);
  const count = Math.ceil($("scroller").clientHeight / height()) + 2 * SPARE;
  fill($("rows"), rows.slice(first, first + count).map((row, n) => rowNode(rows, first + n)));
}

function rowNode(rows, at) {
  const row = rows[at];
  const kin = (other) => row.text && row.family !== undefined && other?.family === row.family;
  // Each is compared with the one above it, and the first of a family with the second.
  const near = [rows[at - 1], rows[at + 1]].find(kin);
  const byName = state.part.paper || row.alone;
  const text = byName ? [el("b", row.label), row.text && ` ${row.text}`] : near ? difference(row.text, near.text) : row.text;
  const { suggestion } = row;
  const node = el(
    "div.row",
    { role: "option", "aria-selected": isCurrent(row), "aria-posinset": at + 1, "aria-setsize": rows.length, "data-action": "row", "data-value": at },
    el("p.typed", text || el("i.quiet", "No answer")),
    el(
      "p.line.quiet",
      suggestion ? tag("accent", `${suggestion.score}? ${percent(suggestion.confidence)}`) : stateTag(row),
      el("span.grow.clipped", !waiting(row) && (row.state === "decided" ? "by a person" : `automatic, ${row.verdict}`)),
      state.unsaved.has(editId(row)) && tag("warn", "not saved"),
      row.count > 1 ? `× ${row.count}` : state.names && !byName && el("span.clipped", row.label),
    ),
  );
  node.classList.toggle("short", !wordy());
  node.classList.toggle("near", Boolean(near));
  node.classList.toggle("follows", Boolean(kin(rows[at - 1])));
  Object.assign(node.style, { top: `${at * height()}px`, height: `${height()}px` });
  return node;
}
