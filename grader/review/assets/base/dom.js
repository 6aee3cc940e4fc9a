// Building the page. Text only ever becomes text nodes: the content security policy forbids innerHTML.

export const $ = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

/** el("button.primary", {onclick, title}, "Save"). Children that are null or false are left out. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  if (classes.length) node.className = classes.join(" ");
  if (children[0]?.constructor === Object) {
    for (const [name, value] of Object.entries(children.shift())) {
      if (name.includes("-") || name === "role") node.setAttribute(name, value);
      else node[name] = value;
    }
  }
  node.append(...present(children));
  return node;
}

export function fill(node, ...children) {
  node.replaceChildren(...present(children));
}

export const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

/** Nodes from the server's `typeset`, whose items are text or [MathML tag, attributes, items]. */
export function maths(items) {
  return items.map((item) => {
    if (typeof item === "string") return item;
    const [tag, attributes, children] = item;
    if (tag === "wbr") return el(tag);
    const node = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.append(...maths(children));
    return node;
  });
}
