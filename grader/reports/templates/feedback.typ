// The pieces of a student's report.
#import "style.typ": *

#let marks-width = 4.2em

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

#let read-as(body) = [#h(0.8em, weak: true) #small[read as] #body]
#let comment(body) = block(inset: (left: 0.6em), outset: (y: 0.2em), stroke: (left: 1.5pt + ink), body)

#let points(..rows) = grid(
  columns: (1.2em, 1fr),
  row-gutter: 0.55em,
  ..rows.pos().map(((made, body)) => (
    if made == none { $circle.stroked.small$ } else if made { text(fill: tones.correct, $checkmark$) } else { text(fill: tones.wrong, $times$) },
    body,
  )).flatten(),
)

#let entry(body, breakable: false) = block(
  width: 100%, above: 0pt, below: 0pt, inset: (y: 0.6em), stroke: (top: rule), breakable: breakable, body,
)

#let part(verdict, id, prompt, label, marks, gutter: 2em, long: false, ..details) = entry(breakable: long, {
  grid(
    columns: (gutter, 1fr, auto, marks-width),
    align: (left, left, right, right),
    strong(id), prompt, h(1em) + text(weight: "bold", fill: tones.at(verdict), label), strong(marks),
  )
  if details.pos().len() > 0 {
    block(above: 0.6em, inset: (left: gutter), grid(
      columns: (5.2em, 1fr),
      row-gutter: 0.6em,
      ..details.pos().map(((name, body)) => (text(fill: muted, name), body)).flatten(),
    ))
  }
})

#let deduction(title, reason, marks, gutter: 2em) = entry(grid(
  columns: (gutter, 1fr, marks-width),
  align: (left, left, right),
  [], [*Deduction: #lower(title).* #reason], strong[−#marks],
))

#let total(sum, marks) = block(
  width: 100%, above: 0pt, inset: (top: 0.6em), stroke: (top: 0.8pt + luma(90)),
  align(right, [#sum #strong(marks)]),
)
