// The look of every PDF. No meaning rests on colour alone, so that a grey print loses nothing.

#let ink = rgb("#1f4e79")
#let muted = luma(85)
#let rule = 0.5pt + luma(190)
#let tint = luma(245)
#let tones = (
  correct: rgb("#1b6b3a"),
  follow-through: ink,
  mistake: rgb("#8a5200"),
  partial: rgb("#8a5200"),
  wrong: rgb("#a32424"),
  blank: muted,
  review: rgb("#5b3d8f"),
)

#let setup(paper: "a4", title: "", footer: [], body) = {
  set document(title: title, date: none)
  set page(
    paper: if paper == "letter" { "us-letter" } else { paper },
    margin: (x: 19mm, top: 17mm, bottom: 20mm),
    footer: context {
      set text(size: 8.5pt, fill: muted)
      footer + h(1fr) + [Page #here().page() of #counter(page).final().first()]
    },
  )
  set text(font: "Libertinus Serif", size: 10.5pt, lang: "en")
  set par(leading: 0.55em, spacing: 0.7em, linebreaks: "simple")
  show heading: set text(size: 13pt, fill: ink)
  show heading: set block(above: 0pt, below: 0pt)
  body
}

#let small(body) = text(size: 9.5pt, fill: muted, body)

// A student's own words.
#let typed(body) = text(font: "DejaVu Sans Mono", size: 8.5pt, body)

#let masthead(title, subtitle, logo: none) = grid(
  columns: (1fr, auto),
  column-gutter: 1em,
  align: (left + horizon, right + horizon),
  [#text(size: 18pt, weight: "bold", fill: ink, title) \ #v(0.1em) #text(size: 12pt, subtitle)],
  if logo != none { image(logo, height: 14mm, width: 45mm, fit: "contain") },
)

#let question-heading(title, marks) = block(
  width: 100%, above: 1.9em, below: 0pt, sticky: true, inset: (bottom: 0.45em), stroke: (bottom: 1pt + ink),
  grid(columns: (1fr, auto), column-gutter: 1em, heading(title), text(size: 13pt, weight: "bold", marks)),
)

#let subheading(body) = block(above: 1.2em, below: 0.7em, sticky: true, text(weight: "bold", fill: ink, body))

#let notice(body) = block(width: 100%, above: 1em, inset: 0.7em, stroke: 1pt + tones.review, body)

// One line of a worked solution: the parts that ask for it, its symbol, and the rest, which wraps after the symbol.
#let step(label, head, rest, gutter: 0em, indent: 2em, fits: true) = block(above: 0.95em, below: 0.95em, {
  set par(hanging-indent: gutter + indent, leading: 1.1em)
  par({
    if gutter > 0em { box(width: gutter, text(weight: "bold", label)) }
    if fits { box(width: indent, h(1fr) + head) } else { head }
    rest
  })
})

#let remark(body, gutter: 0em) = block(above: 0.95em, below: 0.5em, sticky: true, inset: (left: gutter), small(body))
