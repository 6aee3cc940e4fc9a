// The middle of the page: a question, its worked solution, its steps and its known mistakes.

import { $, el, fill, maths, plural } from "./base/dom.js";
import { drawGraph } from "./graph.js";

const tags = (parts) => parts.map((id) => el("span.tag.accent", id));

export function worked({ givens, lines }, { labels = true } = {}) {
  const rows = lines.map(({ note, parts, head, pieces, wide }) => {
    const rest = pieces.map(maths);
    return [
      note.length > 0 && el("p.remark.quiet", maths(note)),
      el("span.labels", labels && tags(parts)),
      wide ? el("span.rest.wide", maths(head), rest) : [el("span.head", maths(head)), el("span.rest", rest)],
    ];
  });
  return [
    labels && givens.length > 0 && el("div.givens", givens.map((given) => el("span", tags(given.parts), maths(given.maths)))),
    lines.length > 0 && el("div.lines", rows),
  ];
}

const card = (name, heading, ...body) => el(`section.card.${name}`, el("h3", heading), body);

function mistake({ id, deduct, feedback, gives }) {
  return el(
    "li",
    el("p.line", el("b", id), el("span.tag.warn", `costs ${plural(deduct, "mark")}`)),
    el("p", maths(feedback)),
    gives.length > 0 && el("p.quiet", "It gives ", maths(gives)),
  );
}

function answer({ id, prompt, expected }) {
  return el("li", el("p", tags([id]), " ", maths(prompt)), el("p.model", expected.length ? maths(expected) : "Marked by a person."));
}

export function showQuestion(view, chooseMethod) {
  const { solution, alternatives, graph, mistakes } = view;
  const calculated = new Set([...solution.givens, ...solution.lines].flatMap((line) => line.parts));
  const others = view.parts.filter(({ id }) => !calculated.has(id));
  const focused = document.activeElement?.dataset.method;
  fill(
    $("question"),
    el(
      "header",
      el("div.line", el("h2.grow", view.title || view.id), el("span.quiet", plural(view.marks, "mark"))),
      view.prompt.length > 0 && el("p.prompt", maths(view.prompt)),
    ),
    solution.givens.length + solution.lines.length > 0 && card("solution", "Worked solution", worked(solution)),
    graph.edges.length > 0 && card("steps", "Step graph", drawGraph(graph, chooseMethod)),
    alternatives.length > 0 && card("alternatives", "Other methods", alternatives.map((each) => worked(each))),
    others.length > 0 && card("others", "Model answers", el("ul", others.map(answer))),
    mistakes.length > 0 && card("mistakes", "Known mistakes", el("ul", mistakes.map(mistake))),
  );
  if (focused) $("question").querySelector(`[data-method="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}
