// The pieces of a student's report.
#import "style.typ": *

#let marks-width = 4.8em

#let bar(share) = box(width: 100%, height: 0.55em, fill: luma(220), box(width: share * 100%, height: 100%, fill: ink))

#let summary(total, most, share, questions) = block(width: 100%, above: 1.3em, fill: tint, inset: 1em, grid(
  columns: (auto, 1fr),
  column-gutter: 2.4em,
  align: horizon,
  [#text(size: 27pt, weight: "bold", total) #text(size: 14pt)[\/ #most] \ #small(share)],
  grid(
    columns: (1fr, 7em, auto),
    column-gutter: 1em,
    row-gutter: 0.6em,
    align: (left, horizon, right),
    ..questions.map(((title, share, marks)) => (title, bar(share), marks)).flatten(),
  ),
))

#let losses(..rows) = grid(
  columns: (auto, 1fr),
  column-gutter: 0.9em,
  row-gutter: 0.65em,
  align: (right, left),
  ..rows.pos().map(((marks, where, what)) => (strong[−#marks], [#strong(where)#h(0.6em)#what])).flatten(),
)

#let prompt(body) = block(above: 0.8em, below: 0.9em, body)

#let working(body) = block(width: 100%, below: 0.9em, fill: tint, inset: 0.8em, par(leading: 0.7em, typed(body)))
#let marked(body) = highlight(fill: rgb("#ffe9a3"), underline(offset: 2pt, evade: false, body))
#let tag(body) = h(0.3em) + box(
  fill: ink, inset: (x: 2.5pt), outset: (y: 2pt), radius: 2pt,
  text(font: "Libertinus Serif", weight: "bold", fill: white, body),
)

#let read-as(body) = [#h(0.8em, weak: true) #small[read~as]~#body]

#let entry(body, gutter: 2em, breakable: false) = block(
  width: 100%, above: 0pt, below: 0pt, inset: (y: 0.6em, left: gutter), stroke: (top: rule), breakable: breakable, body,
)

#let verdict(kind, id, prompt, label, marks, gutter: 2em, wide: false) = block(below: 0.6em, grid(
  columns: (1fr, auto, marks-width),
  align: (left, right, right),
  h(-gutter) + if wide { strong(id) + h(0.8em) } else { box(width: gutter, strong(id)) } + prompt,
  h(1em) + text(weight: "bold", fill: tones.at(kind), label),
  strong(marks),
))

#let name-width = 5.2em
#let detail(name, body, indent: 0em) = par(
  hanging-indent: name-width + indent, spacing: 0.6em, box(width: name-width, text(fill: muted, name)) + body,
)
#let calculation(body) = block(inset: (left: name-width), above: 0.95em, below: 0.9em, body)

#let point(made, name, body) = {
  let sign = if made == none [◦] else if made { text(fill: tones.correct)[✓] } else { text(fill: tones.wrong)[✗] }
  detail(name, box(width: 1.2em, text(font: "DejaVu Sans Mono", sign)) + body, indent: 1.2em)
}

#let deduction(title, reason, marks, gutter: 2em) = entry(gutter: gutter, grid(
  columns: (1fr, marks-width),
  align: (left, right),
  [*Deduction: #lower(title).* #reason], strong[−#marks],
))

#let total(sum, marks) = block(
  width: 100%, above: 0pt, inset: (top: 0.6em), stroke: (top: 0.8pt + luma(90)),
  align(right, [#sum #strong(marks)]),
)
