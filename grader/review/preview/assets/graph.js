// The step graph. The server places the boxes; this draws them, and traces what each depends on.

import { el, maths } from "./base/dom.js";

const MARGIN = 6;
const LOOP_ROOM = 44;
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
  return `M${first.join(" ")}${pieces.join("")}m-3 -5l3 5l3 -5`;
}

/** Round the right-hand side, back to the unknown. */
function loop(from, to) {
  const side = ({ at: [x, y], width, height }) => [x + width, y + height / 2];
  const [[x1, y1], [x2, y2]] = [side(from), side(to)];
  const far = Math.max(x1, x2) + LOOP_ROOM;
  return `M${x1} ${y1}C${far} ${y1 - 8} ${far} ${y2} ${x2} ${y2}m6 -3l-6 3l6 3`;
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

export function drawGraph({ width, height, nodes, edges, loops }, chooseMethod) {
  const byName = new Map(nodes.map((node) => [node.name, node]));
  const arrows = [
    ...edges.map((edge) => ({ ...edge, path: svg("path", { d: curve(edge.points), class: edge.idle ? "idle" : "" }) })),
    ...loops.map((edge) => ({ ...edge, path: svg("path", { d: loop(byName.get(edge.from), byName.get(edge.to)), class: "loop" }) })),
  ];
  const boxes = new Map(nodes.map((node) => [node.name, box(node, chooseMethod)]));
  const [wide, high] = [width + 2 * MARGIN + (loops.length ? LOOP_ROOM : 0), height + 2 * MARGIN];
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
