// Faults and warnings, each with its line of the file.

import { $, el, fill, plural } from "./base/dom.js";

let warningsOpen = true;

/** Messages put names between backticks. */
const worded = (message) => message.split("`").map((piece, n) => (n % 2 ? el("code", piece) : piece));

function finding({ line, message, source, question }, choose) {
  const place = line ? `Line ${line}` : "File";
  return el(
    "li",
    question ? el("button.plain.place", { title: `Show ${question}`, onclick: () => choose(question) }, place) : el("b.place", place),
    el("div.grow", el("p", worded(message)), source && el("pre.clipped", source)),
  );
}

export function showFindings({ faults, warnings, loads, printed, examples }, choose) {
  const list = (findings) => el("ul", findings.map((each) => finding(each, choose)));
  const toggled = ({ target }) => (warningsOpen = target.open);
  fill(
    $("findings"),
    faults.length > 0 && el("div.faults", el("h2", `${plural(faults.length, "fault")} to mend`), list(faults)),
    warnings.length > 0 &&
      el(
        "details.warnings",
        { open: warningsOpen, ontoggle: toggled },
        el("summary", `${plural(warnings.length, "warning")} to look at`),
        list(warnings),
      ),
  );
  const done = `${plural(printed, "printed figure")} compared, ${plural(examples, "example")} run`;
  fill(
    $("health"),
    el(`span.tag.${faults.length ? "bad" : "good"}`, { title: loads ? done : "" }, faults.length ? plural(faults.length, "fault") : "No faults"),
    warnings.length > 0 && el("span.tag.warn", plural(warnings.length, "warning")),
  );
}
