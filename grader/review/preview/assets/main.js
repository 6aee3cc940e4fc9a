// Keeps the page in step with the file, and holds what the lecturer has chosen and typed.

import { call } from "./base/api.js";
import { $, el, fill, plural } from "./base/dom.js";
import { showFindings } from "./findings.js";
import { showVerdicts } from "./graph.js";
import { showQuestion } from "./solution.js";
import { showEntries, showTrial } from "./trial.js";

const POLL_MS = 400;
const TYPING_MS = 150;

// Kept for the tab, so that a reload loses nothing either.
const kept = JSON.parse(sessionStorage.getItem(location.pathname) ?? "{}");
const answers = new Map(kept.answers);
const methods = new Map(kept.methods);
let chosen = kept.chosen;
let status = { version: 0, questions: [] };
let view = null;
const troubles = new Map();
const turns = { question: 0, try: 0 };
$("student").value = kept.student ?? "";

function remember() {
  const state = { chosen, student: $("student").value, answers: [...answers], methods: [...methods] };
  sessionStorage.setItem(location.pathname, JSON.stringify(state));
}

function trouble(route, message) {
  troubles.set(route, message);
  const shown = [...troubles.values()].find(Boolean);
  $("trouble").hidden = !shown;
  $("trouble").textContent = shown ?? "";
}

/** The reply, or null if it failed or a later request has overtaken it. */
async function ask(route, request) {
  const turn = ++turns[route];
  try {
    const reply = await call(route, { question: chosen, student: $("student").value, ...request });
    if (turn !== turns[route]) return null;
    trouble(route, "");
    return reply;
  } catch (refusal) {
    // The next poll tells of a server that has stopped, and brings a rubric that has changed.
    if (turn === turns[route] && ![0, 409].includes(refusal.status)) trouble(route, refusal.message);
    return null;
  }
}

async function loadQuestion() {
  if (!status.questions.length) return;
  turns.try++;
  const reply = await ask("question", { methods: methods.get(chosen) ?? [] });
  if (!reply) {
    // Another question's solution, or another student's, must not stand under this heading.
    if (troubles.get("question")) $("question").hidden = $("trial").hidden = true;
    return;
  }
  const moved = view?.id !== reply.id;
  view = reply;
  $("question").hidden = $("trial").hidden = false;
  showQuestion(view, chooseMethod);
  showEntries(view, answers, typed);
  if (moved) {
    $("sheet").scrollTop = $("entries").scrollTop = 0;
    showTrial(null);
  }
  await loadTrial();
}

const entryIds = () => [view.id, ...view.parts.map((part) => part.id)];

async function loadTrial() {
  if (view?.id !== chosen) return;
  const own = entryIds().filter((id) => answers.get(id)?.trim());
  let trial = null;
  if (own.length) {
    trial = await ask("try", { answers: Object.fromEntries(own.map((id) => [id, answers.get(id)])) });
    if (!trial) return;
  } else {
    turns.try++;
    trouble("try", "");
  }
  showTrial(trial);
  showVerdicts(trial?.parts ?? []);
}

function soon(action) {
  let timer;
  return () => {
    remember();
    clearTimeout(timer);
    timer = setTimeout(action, TYPING_MS);
  };
}
const trySoon = soon(loadTrial);

function typed(id, text) {
  answers.set(id, text);
  trySoon();
}

function chooseMethod(step, method) {
  methods.set(chosen, [...(methods.get(chosen) ?? []).filter(([other]) => other !== step), [step, method]]);
  remember();
  loadQuestion();
}

function choose(id) {
  chosen = id;
  remember();
  for (const button of $("questions").children) button.setAttribute("aria-current", button.value === id);
  loadQuestion();
}

function showFrame() {
  const { questions, faults, warnings } = status;
  document.title = `${faults.length ? `(${faults.length}) ` : ""}${status.file} · Preview`;
  $("title").textContent = status.title || status.file;
  const size = questions.length && `${plural(questions.length, "question")}, ${plural(status.marks, "mark")}`;
  const read = `read at ${new Date().toLocaleTimeString()}`;
  $("summary").textContent = [status.title && status.file, size, read].filter(Boolean).join(" · ");
  $("whose").hidden = !status.varies;
  $("nothing").hidden = questions.length > 0;
  $("stale").hidden = status.loads || !questions.length;
  $("questions").hidden = questions.length < 2;
  document.body.classList.toggle("stale", !status.loads);
  const count = (findings, id, tone, noun) => {
    const found = findings.filter((finding) => finding.question === id).length;
    return found > 0 && el(`span.tag.${tone}`, { title: plural(found, noun) }, found);
  };
  fill(
    $("questions"),
    questions.map(({ id, title, marks }) =>
      el(
        "button.plain",
        { value: id, onclick: () => choose(id) },
        el("span.grow", el("b", title || id), el("span.quiet.clipped", title && `${id} · `, plural(marks, "mark"))),
        count(faults, id, "bad", "fault"),
        count(warnings, id, "warn", "warning"),
      ),
    ),
  );
  showFindings(status, choose);
}

async function poll() {
  try {
    const changed = await call("status", { version: status.version });
    trouble("status", "");
    if (changed) {
      // A question whose id was edited is still the one in that place.
      const place = status.questions.findIndex(({ id }) => id === chosen);
      status = changed;
      showFrame();
      const next = status.questions.find(({ id }) => id === chosen) ?? status.questions[place] ?? status.questions[0];
      if (next) choose(next.id);
    }
  } catch (error) {
    trouble("status", error.message);
  }
  setTimeout(poll, POLL_MS);
}

$("student").oninput = soon(loadQuestion);
$("clear").onclick = () => {
  for (const id of entryIds()) answers.delete(id);
  showEntries(view, answers, typed);
  trySoon();
};
$("copy").onclick = async () => {
  await navigator.clipboard.writeText(`${$("example").textContent}\n`);
  $("copy").textContent = "Copied";
};
poll();
