// The step graph. The server places the boxes; this draws them, and traces what each depends on.

import { el, maths } from "./base/dom.js";

const MARGIN = 8;
const BESIDE = 4; // An arrow that closes a loop runs back up beside the ones that come down.
const SMALLEST = 0.72; // Below this, text is too small to read, and the graph scrolls instead.

function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

function curve([first, ...rest]) {
  let [x, y] = first;
  const pieces = rest.map(([toX, toY]) => {
    const middle = (y + toY) / 2;
    const piece = `C${x} ${middle} ${toX} ${middle} ${toX} ${toY}`;
    [x, y] = [toX, toY];
    return piece;
  });
  const head = y > first[1] ? 5 : -5;
  return `M${first.join(" ")}${pieces.join("")}m-3 ${-head}l3 ${head}l3 ${-head}`;
}

function box(node, chooseMethod) {
  const { name, kind, parts } = node;
  const method = (each) =>
    el(
      "button.method",
      { "aria-pressed": each === node.method, "data-method": `${name} ${each}`, title: "Work by this method", onclick: () => chooseMethod(name, each) },
      each,
    );
  return el(
    `div.node.${kind}${parts.length ? ".marked" : ""}`,
    { tabIndex: 0, title: `${name}, on line ${node.line}`, "data-name": name },
    el("span.name", maths(node.label), parts.map((id) => el("b.part", id))),
    node.value && el("span.value", node.value),
    node.methods.map(method),
  );
}

function reachable(start, arrows, from, to) {
  const found = new Set([start]);
  for (const name of found) for (const arrow of arrows) if (arrow[from] === name) found.add(arrow[to]);
  return found;
}

export function drawGraph({ width, height, nodes, edges }, chooseMethod) {
  const arrows = edges.map(({ from, to, kind, points }) => {
    const shift = kind === "loop" ? BESIDE : 0;
    return { from, to, path: svg("path", { d: curve(points.map(([x, y]) => [x + shift, y])), class: kind }) };
  });
  const boxes = new Map(nodes.map((node) => [node.name, box(node, chooseMethod)]));
  const [wide, high] = [width + 2 * MARGIN, height + 2 * MARGIN];
  const drawing = svg(
    "svg",
    { viewBox: `${-MARGIN} ${-MARGIN} ${wide} ${high}`, role: "group", "aria-label": "Givens and steps" },
    ...arrows.map(({ path }) => path),
    ...nodes.map(({ name, at: [x, y], width, height }) => svg("foreignObject", { x, y, width, height }, boxes.get(name))),
  );
  drawing.style.maxWidth = `${wide}px`;
  drawing.style.minWidth = `${wide * SMALLEST}px`;

  function trace(name) {
    const sides = name ? [reachable(name, arrows, "to", "from"), reachable(name, arrows, "from", "to")] : [];
    drawing.classList.toggle("tracing", Boolean(name));
    for (const [other, node] of boxes) node.classList.toggle("traced", sides.some((side) => side.has(other)));
    for (const { from, to, path } of arrows) path.classList.toggle("traced", sides.some((side) => side.has(from) && side.has(to)));
  }
  for (const [name, node] of boxes) {
    node.onmouseenter = node.onfocus = () => trace(name);
    node.onmouseleave = node.onblur = () => trace(null);
  }

  const key = (kind, text) => el("span", el(`i.node.${kind}`), text);
  const has = (test) => nodes.some(test);
  return [
    el(
      "p.legend.quiet",
      key("given", "given"),
      has((node) => node.kind === "step" && !node.parts.length) && key("step", "step"),
      key("marked", "earns marks"),
      has((node) => node.kind === "solved") && key("solved", "solved from an equation"),
      el("span.hint", has((node) => node.method) ? "Point at a box to trace it; click a method to work by it." : "Point at a box to trace it."),
    ),
    el("div.drawing", drawing),
  ];
}

/** Colours each part's label by the verdict on the answer that is being tried. */
export function showVerdicts(parts) {
  for (const label of document.querySelectorAll(".node .part")) {
    const part = parts.find(({ id }) => id === label.textContent);
    label.dataset.verdict = part?.verdict ?? "";
    label.title = part?.label ?? "";
  }
}
