// The pieces of the model solution and of a question paper.
#import "style.typ": *

#let worth(marks) = if marks == 0 [] else [#marks #if marks == 1 [mark] else [marks]]

#let introduction(body) = block(above: 0.8em, below: 0.9em, sticky: true, body)

// An id that is too long for the margin pushes its prompt along.
#let labelled(id, prompt, gutter) = context grid(
  columns: (calc.max(gutter.to-absolute(), calc.min(measure(strong(id)).width + 5pt, 50mm)), 1fr),
  strong(id), prompt,
)

#let scheme-row(id, prompt, marks, gutter: 2em, ..details) = block(
  width: 100%, above: 0pt, below: 0pt, inset: (y: 0.55em), stroke: (top: rule), breakable: details.pos().len() > 8,
  {
    grid(columns: (1fr, auto), column-gutter: 1em, labelled(id, prompt, gutter), worth(marks))
    if details.pos().len() > 0 {
      block(above: 0.6em, inset: (left: gutter), grid(
        columns: (5.2em, 1fr),
        row-gutter: 0.6em,
        ..details.pos().map(((name, body)) => (text(fill: muted, name), body)).flatten(),
      ))
    }
  },
)

#let name-lines = block(above: 2.2em, grid(
  columns: (auto, 2fr, auto, 1fr),
  column-gutter: 0.6em,
  align: bottom,
  [Name], line(length: 100%, stroke: rule), [#h(1em) Student id], line(length: 100%, stroke: rule),
))

#let data(..givens) = block(width: 100%, above: 0.8em, below: 0.9em, sticky: true, fill: tint, inset: 0.8em, par(leading: 0.8em, {
  strong[Data]
  for given in givens.pos() { h(1.7em, weak: true) + [ ] + box(given) }
}))

#let options(several, ..rows) = grid(
  columns: (1.5em, auto, 1fr),
  column-gutter: (0em, 0.5em),
  row-gutter: 0.65em,
  ..rows.pos().map(((label, body)) => (
    if several { $square.stroked$ } else { $circle.stroked$ }, [#label)], body,
  )).flatten(),
)

#let answer-lines(count) = for _ in range(count) {
  block(width: 100%, height: 1.9em, spacing: 0pt, stroke: (bottom: rule))
}
#let answer-box = rect(width: 100%, height: 45mm, stroke: rule)

// A short answer's line stands beside its prompt; anything longer goes under it.
#let ask(id, prompt, marks, gutter: 2em, short: false, body) = block(above: 1.4em, breakable: false, grid(
  columns: (1fr, 5em),
  row-gutter: 0.7em,
  align: (left, right),
  if short {
    grid(
      columns: (1fr, 14em), column-gutter: 1em, align: (top, bottom),
      labelled(id, prompt, gutter), line(length: 100%, stroke: rule),
    )
  } else { labelled(id, prompt, gutter) },
  small(worth(marks)),
  ..if not short { (pad(left: gutter, body), []) },
))

#let property-table(name, header, ..rows) = block(above: 1.9em, breakable: rows.pos().len() > 35, {
  subheading[Table: #name]
  set text(size: 9.5pt)
  table(
    columns: header.len(),
    align: right + bottom,
    inset: (x: 0.8em, y: 0.3em),
    stroke: (_, y) => if y == 0 { (bottom: 0.8pt) },
    fill: (_, y) => if y > 0 and calc.even(y) { tint },
    table.header(..header),
    ..rows.pos().flatten(),
  )
})
