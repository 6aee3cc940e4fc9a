// Highlighting how one answer differs from a near one.

import { el } from "./base/dom.js";

const MOST_TOKENS = 400;
const tokens = (text) => text.match(/\s+|[\p{L}\p{N}]+(?:[.,']\p{N}+)*|./gsu) ?? [];
const isSpace = (token) => !token.trim();

/** `text` as nodes, with what is outside its longest common run of words with `other` marked. */
export function difference(text, other) {
  const all = tokens(text);
  const words = (list) => list.filter((token) => !isSpace(token)).slice(0, MOST_TOKENS).map((w) => w.toLowerCase());
  const [ours, theirs] = [words(all), words(tokens(other))];
  const common = Array.from({ length: ours.length + 1 }, () => new Uint16Array(theirs.length + 1));
  for (let i = ours.length - 1; i >= 0; i--) {
    for (let j = theirs.length - 1; j >= 0; j--) {
      common[i][j] = ours[i] === theirs[j] ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  if (!common[0][0]) return text;
  const nodes = [];
  let [i, j] = [0, 0];
  for (const token of all) {
    if (isSpace(token) || i >= ours.length) {
      nodes.push(token);
      continue;
    }
    // A word that only the other has, such as a "not", matters as much as an extra one.
    const from = j;
    while (j < theirs.length && ours[i] !== theirs[j] && common[i][j + 1] > common[i + 1][j]) j++;
    const shared = ours[i++] === theirs[j];
    if (shared && j > from && !nodes.slice(-2).some((node) => node.tagName === "MARK")) nodes.push(gap(theirs, from, j));
    nodes.push(shared ? token : el("mark", token));
    if (shared) j++;
  }
  if (j < theirs.length && nodes.at(-1)?.tagName !== "MARK") nodes.push(gap(theirs, j));
  return nodes;
}

const gap = (words, from, to) => el("mark.gap", { title: `Without: ${words.slice(from, to).join(" ")}` });
