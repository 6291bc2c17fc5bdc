// Sets the blocks of content/blocks.py. Every text arrives as a JSON string and stays one.

#let report = json(bytes(sys.inputs.report))
#let colour = json(bytes(sys.inputs.palette)).pairs().map(((k, v)) => (k, rgb(v))).to-dict()
#let (year, month, day) = sys.inputs.date.split("-").map(int)

#let inks = (
  plain: colour.ink,
  strong: colour.ink,
  quiet: colour.muted,
  acceptable: colour.acceptable,
  possible: colour.possible,
  probable: colour.probable,
)
#let fills = (possible: colour.pale_possible, probable: colour.pale_probable)
#let rule = 0.4pt + colour.lines

// A word too long for its room may break anywhere, so that it cannot run off the page.
#let overlong = (narrow: regex("\S{22,}"), medium: regex("\S{30,}"), wide: regex("\S{65,}"))
#let words(string, room: "wide") = {
  let pattern = overlong.at(room)
  if string.len() < 22 or not string.contains(pattern) { return string }
  show pattern: word => word.text.clusters().map(box).join()
  string
}

#set document(
  title: report.cover.title,
  author: if report.cover.organisation == "" { () } else { report.cover.organisation },
  description: report.cover.subtitle,
  date: datetime(year: year, month: month, day: day),
)
#set text(font: "DejaVu Sans", fallback: false, size: 9pt, fill: colour.ink)
#set text(lang: "en", region: "GB")
#set par(leading: 0.62em, spacing: 1.1em)
#set list(indent: 2pt, body-indent: 7pt, spacing: 0.9em)

#let notice = text(size: 8pt, weight: "bold", fill: colour.probable, upper(report.notice))
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 24mm, bottom: 22mm),
  header: align(right, notice),
  footer: context if here().page() > 1 {
    set text(size: 7.5pt, fill: colour.muted)
    grid(
      columns: (1fr, auto),
      inset: (top: 5pt),
      stroke: (top: rule),
      words(report.footer),
      [Page #counter(page).display("1 of 1", both: true)],
    )
  },
)

#show heading: set text(fill: colour.accent)
#show heading.where(level: 1): set text(size: 14pt)
#show heading.where(level: 1): set block(above: 26pt, below: 13pt)
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 2): set block(above: 18pt, below: 9pt)
#show outline.entry.where(level: 1): set block(above: 10pt)

#let caption(kind, number, title) = {
  set text(size: 8pt)
  text(weight: "bold", fill: colour.accent)[#kind #number.]
  [ ]
  words(title, room: "medium")
}

#let section(it, outlined: true) = {
  if it.new_page { pagebreak(weak: true) }
  heading(
    level: it.level,
    outlined: outlined,
    bookmarked: true,
    numbering: if it.number != "" { (..) => it.number + h(0.4em) },
    words(it.text, room: "medium"),
  )
}

#let prose(string) = {
  show regex("\d{4}–\d{4}|\b([Ss]ection|[Ss]tep|Article|Annex) [\dA-E]\b|\(\d of \d\)"): box
  words(string)
}

#let paragraph(it) = {
  let body = par(if it.lead != "" { strong(it.lead) + [ ] } + prose(it.text))
  if it.introduces { block(sticky: true, breakable: false, body) } else { body }
}

#let finding(it) = block(
  width: 100%,
  inset: (x: 10pt, y: 8pt),
  fill: fills.at(it.tone, default: colour.pale),
  stroke: (left: 2.5pt + inks.at(it.tone)),
  {
    block(below: 7pt, sticky: true, text(weight: "bold", fill: inks.at(it.tone), it.title))
    par(prose(it.text))
  },
)

#let facts(it) = table(
  columns: (auto, 1fr),
  inset: (x, _) => (left: if x == 0 { 0pt } else { 12pt }, right: 0pt, y: 4.5pt),
  stroke: (x: none, y: rule),
  ..it.rows.map(((name, value)) => (text(fill: colour.muted, name), words(value))).flatten(),
)

#let cell(it) = {
  let body = words(it.text, room: "narrow")
  if it.tone == "strong" or it.tone in fills { body = text(weight: "bold", body) }
  if it.tone != "plain" { body = text(fill: inks.at(it.tone), body) }
  if it.detail != "" { body += linebreak() + text(size: 0.9em, fill: colour.muted, it.detail) }
  if it.tone in fills { table.cell(fill: fills.at(it.tone), body) } else { body }
}

#let header(it) = {
  let title(name, ..options) = table.cell(
    fill: colour.accent,
    ..options,
    text(fill: white, words(name, room: "narrow")),
  )
  let group((name, span)) = title(name, colspan: span, align: center + bottom)
  let column(it) = title(it.title, align: bottom + if it.numeric { right } else { left })
  table.header(..it.groups.map(group), ..it.columns.map(column))
}

#let data-table(it) = block(breakable: not it.keep_whole, above: 14pt, below: 14pt, {
  if it.caption != "" { block(sticky: true, below: 6pt, caption("Table", it.number, it.caption)) }
  set text(size: if it.dense { 7pt } else { 8pt })
  set par(leading: 0.5em)
  // A row stays on one page, unless some text is so long that it might not fit on any.
  set table.cell(breakable: it.rows.any(row => row.any(each => each.text.len() > 400)))
  table(
    columns: it.columns.map(column => column.width * 1fr),
    align: it.columns.map(column => if column.numeric { right } else { left }),
    inset: (x, y) => {
      let after-number = x > 0 and it.columns.at(x - 1).numeric and not it.columns.at(x).numeric
      let side = if it.dense { 2.5pt } else { 4pt }
      (left: side + if after-number { 7pt } else { 0pt }, right: side, y: side + 0.7pt)
    },
    stroke: (x, y) => (
      left: if x > 0 and it.groups != () { rule },
      bottom: if y > 0 or it.columns.at(x).group != "" { rule },
    ),
    header(it),
    ..it.rows.flatten().map(cell),
  )
  if it.note != "" { block(above: 6pt, text(size: 7.5pt, fill: colour.muted, words(it.note))) }
})

#let charts(it) = block(breakable: false, above: 14pt, below: 14pt, grid(
  columns: it.charts.map(_ => if it.large { 100mm } else { 82mm }),
  column-gutter: 6mm,
  ..it.charts.map(chart => {
    block(below: 4pt, caption("Figure", chart.number, chart.caption))
    image(bytes(chart.plot), format: "svg", alt: chart.alt, width: 100%)
  }),
))

#let setters = (
  Heading: section,
  Paragraph: paragraph,
  Bullets: it => list(..it.items.map(prose)),
  Finding: finding,
  Facts: facts,
  Table: data-table,
  Charts: charts,
)

#{
  let cover = report.cover
  text(size: 12pt, fill: colour.muted, words(cover.organisation, room: "medium"))
  v(2fr)
  show title: set text(size: 24pt, fill: colour.accent)
  title(cover.title)
  block(above: 20pt, below: 20pt, line(length: 30mm, stroke: 2pt + colour.accent))
  par(text(size: 12pt, cover.subtitle))
  v(8pt)
  par(text(size: 12pt, fill: colour.muted, cover.status))
  v(3fr)
  par(text(size: 8pt, fill: colour.muted, cover.colophon + " " + sys.inputs.remark))
}

#for it in report.front {
  if it.kind == "Heading" { section(it, outlined: false) } else { setters.at(it.kind)(it) }
}
#outline(title: none, depth: 2, indent: 12pt)
#for it in report.body { setters.at(it.kind)(it) }
