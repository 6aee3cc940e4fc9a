// Fetching what is in view, and moving between answers and parts.

import { drawAnswer } from "./answer.js";
import { $ } from "./base/dom.js";
import { drawEditor, fillFields } from "./editor.js";
import { drawFrame } from "./frame.js";
import { drawList } from "./list.js";
import { allParts, ask, editId, enqueue, isCurrent, state, toast, waiting } from "./state.js";

export function draw() {
  drawFrame();
  drawList();
  drawAnswer();
  drawEditor();
}

/** Show a student's answer, or with null none. An edit that was not saved is kept for the way back. */
export async function visit(place, part = state.part) {
  const answer = place && (await ask("answer", { part: part.id, student: place.student }));
  const before = state.place && editId(state.place);
  if (state.edit?.touched) state.unsaved.set(before, state.edit);
  Object.assign(state, { part, answer, place: place && { student: place.student, alone: Boolean(place.alone) }, edit: null });
  if (place) {
    const id = editId(place);
    const fresh = { key: answer.key, draft: answer.draft, outcome: answer.outcome, touched: false };
    state.edit = state.unsaved.get(id) ?? fresh;
    state.unsaved.delete(id);
    if (id !== before || state.edit === fresh) fillFields();
    if (id !== before) $("answer").scrollTop = 0;
  }
  draw();
  $("working")?.querySelector(".current")?.scrollIntoView({ block: "nearest" });
}

/** Fetch everything again. `choose` is given the part's rows, and returns the place to show. */
export async function load(id, choose) {
  state.status = await ask("status");
  const known = allParts().find((part) => part.id === id) ?? allParts().find((part) => part.waiting) ?? allParts()[0];
  const part = await ask("part", { part: known.id, query: state.query });
  const first = part.rows[0] ?? null;
  try {
    await visit((known.id === id && choose?.(part.rows)) || first, part);
  } catch (error) {
    if (error.status !== 409) throw error;
    toast(error.message); // The student has left the sheet.
    await visit(first, part);
  }
}

export const reload = () => load(state.part.id, () => state.place);

export function setQuery(query) {
  state.query = query.trim();
  if ($("search").value.trim() !== state.query) $("search").value = query;
}

export async function move(by) {
  const { rows } = state.part;
  const row = rows[Math.min(Math.max(rows.findIndex(isCurrent) + by, 0), rows.length - 1)];
  if (!row || isCurrent(row)) return;
  if (by > 0 && state.answer && waiting(state.answer)) state.skipped.add(state.answer.key);
  await visit(row);
}

export async function openPart(id) {
  // A search for a student goes along, so that their whole script can be read.
  if (!state.part.rows[0]?.alone) setQuery("");
  await load(id);
}

export async function movePart(by) {
  const parts = allParts();
  const part = parts[parts.findIndex(({ id }) => id === state.part.id) + by];
  if (part) await openPart(part.id);
}

/** After a save: the least sure answer that waits; where the part is done, the next part that is not. */
export async function advance() {
  const { part, place, answer } = state;
  const found = part.rows[0]?.alone;
  if (!waiting(answer) || found) {
    const after = part.rows[part.rows.findIndex(isCurrent) + 1];
    await load(part.id, () => (found || place.alone ? place : (after ?? place)));
    // With a pile of papers, the next thing is the next name.
    if (found && part.paper) $("search").select();
    return;
  }
  const pick = (rows) => rows.find((row) => waiting(row) && !state.skipped.has(row.key)) ?? rows.find(waiting);
  await load(part.id, (rows) => pick(rows) ?? place);
  if (state.query || state.part.rows.some(waiting)) return;
  const parts = allParts();
  const at = parts.findIndex(({ id }) => id === part.id);
  const next = [...parts.slice(at), ...parts].find((other) => other.waiting);
  if (next) await load(next.id);
  toast(next ? `${part.id} is done. This is ${next.id}.` : "Everything is decided. Press O to write the outputs.");
}

/** Take in what changed on disk or in another tab. */
export async function poll() {
  const before = state.status;
  try {
    state.status = await ask("status");
    state.offline = "";
  } catch (error) {
    state.offline = error.message;
  }
  drawFrame();
  if (state.status.version !== before.version) enqueue(() => catchUp(state.status.loads !== before.loads));
}

async function catchUp(reread) {
  const seen = state.edit?.key;
  const student = state.place?.student;
  await reload();
  if (reread) toast("A file changed on disk, and the class was marked again.");
  // The next save then names what was seen before, and is refused once: nobody decides on a text that just appeared.
  if (seen && student === state.place?.student) state.edit.key = seen;
}
