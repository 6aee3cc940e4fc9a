// What the page holds, and the queue that changes it one step at a time.

import { call } from "./base/api.js";
import { $ } from "./base/dom.js";

export const state = {
  names: false,
  query: "",
  status: null, // the class as a whole
  part: null, // the part in view, with its rows
  place: null, // {student, alone}: a student stands for their group, as groups come and go
  answer: null, // what the server says of that place
  edit: null, // {key, draft, touched, outcome, fault}
  unsaved: new Map(), // edits that were left behind, by `editId`
  skipped: new Set(), // keys of waiting answers that were passed over
  offline: "",
  dismissed: 0, // the last writing of the outputs whose banner was closed
};

export const ask = (route, request = {}) => call(route, { names: state.names, ...request });
export const waiting = (row) => !["decided", "automatic"].includes(row.state);
export const editId = ({ student, alone }) => `${state.part.id} ${student} ${Boolean(alone)}`;
export const allParts = () => state.status.questions.flatMap((question) => question.parts);
export const headcount = () => (state.place.alone ? 1 : state.answer.members.length);

export function isCurrent(row) {
  return row.key === state.answer?.key && (!row.alone || row.student === state.place.student);
}

let toastTimer;
export function toast(message) {
  $("toast").textContent = message;
  $("toast").hidden = false;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => ($("toast").hidden = true), 2000 + 50 * message.length);
}

let tail = Promise.resolve();
let pending = 0;
let holding = 0;
export const busy = () => pending > 0;
export const holdingKeys = () => holding > 0;

/**
 * A key pressed during a save is neither lost nor applied to the answer before: it waits its turn.
 * Typing goes on during a step in the `background`, which must not touch the text fields or the focus.
 */
export function enqueue(step, { background = false } = {}) {
  pending += 1;
  holding += !background;
  document.body.ariaBusy = "true";
  tail = tail
    .then(step)
    .catch((error) => {
      toast(error.message);
      if (error.status === undefined) reportError(error);
    })
    .finally(() => {
      pending -= 1;
      holding -= !background;
      document.body.ariaBusy = String(busy());
    });
}
