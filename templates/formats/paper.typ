#set document(title: sys.inputs.title, author: sys.inputs.authors)
#set page(paper: sys.inputs.paper, margin: 1in, numbering: "1")
#set text(
  font: ("Libertinus Serif", "DejaVu Serif", "DejaVu Sans"),
  size: 11pt,
  lang: sys.inputs.language,
  region: if sys.inputs.region != "" { sys.inputs.region },
)
#set smartquote(enabled: false)
#set par(leading: 0.6em, spacing: 1em)
#show heading: set block(above: 1.5em, below: 0.8em)
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 11.5pt)
#show heading.where(level: 3): set text(size: 11pt, weight: "regular", style: "italic")
#set table(stroke: none)
#let horizontalrule = line(length: 100%, stroke: 0.5pt)

// Captions carry their own numbers, which are the same in every format.
#set figure(numbering: none, gap: 0.7em)
#show figure.caption: it => block(width: 100%, sticky: true, align(left, text(size: 10pt, it.body)))
#show figure.where(kind: image): set block(above: 1.6em, below: 2em)
#show figure.where(kind: table): set figure.caption(position: top)
#show figure.where(kind: table): set block(breakable: true)
#set table.hline(stroke: 0.5pt)
#set table.cell(breakable: false)
#show table.cell.where(y: 0): set text(weight: "bold")
#show table: set text(number-width: "tabular")
#show table: set par(leading: 0.45em)
#show table: it => align(left, it)

// A table stays on one page if it can, with its notes.
#let panel(size, rows, indented, body) = {
  set table(inset: (x, y) => (left: if x in indented { 11pt } else { 4pt }, right: 4pt, y: 3.2pt))
  show table: set text(size: size)
  set table(stroke: (x, y) => (
    top: if y == 0 { 0.8pt },
    bottom: if y == 0 { 0.5pt } else if y == rows { 0.8pt },
  ))
  context {
    let room = page.width - 2in
    let short = rows < 60 and measure(body, width: room).height < page.height - 2.8in
    block(breakable: not short, width: 100%, above: 1.6em, below: 2em, body)
  }
}
#let notes(body) = block(above: 0.6em, {
  set text(size: 8.5pt)
  set par(leading: 0.45em, spacing: 0.55em)
  body
})
#let contents() = context block(breakable: false, above: 1.5em, {
  block(below: 0.8em, text(size: 13pt, weight: "bold")[Contents])
  set text(size: 9.5pt)
  set par(leading: 0.5em)
  outline(title: none, depth: 2, target: selector(heading).after(here()))
})
#let references(body) = {
  set par(hanging-indent: 2em, spacing: 0.8em)
  body
}

$if(title)$
#show title: set text(size: 17pt)
#align(center)[
#title[$title$]
#v(0.6em)
$if(subtitle)$
$subtitle$

$endif$
$for(author)$
$author$

$endfor$
$date$
]
#v(1em)
$endif$

$body$
