// Small pieces that several panes show.

import { el } from "./base/dom.js";

const TONES = { correct: "good", "follow-through": "good", mistake: "warn", partial: "warn", wrong: "bad", review: "accent" };
const STATES = { conflict: ["bad", "conflict"], stale: ["warn", "changed since decided"], open: ["accent", "to review"] };

export const tag = (tone, ...text) => el(tone ? `span.tag.${tone}` : "span.tag", ...text);
export const scoreTag = ({ verdict, score }) => tag(TONES[verdict], verdict === "review" ? "to review" : score);
export const verdictTag = (verdict) => tag(TONES[verdict], verdict === "review" ? "to review" : verdict);
export const stateTag = (row) => (STATES[row.state] ? tag(...STATES[row.state]) : scoreTag(row));
export const percent = (share) => `${Math.floor(share * 100)}%`;
export const key = (name) => el("kbd", name);

export function signature({ who, when }) {
  const date = new Date(when);
  return isNaN(date) ? who : `${who}, ${date.toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}`;
}
