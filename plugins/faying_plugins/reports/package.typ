// Draws the blocks of blocks.py. package.html draws the same ones. Strings are only ever shown, never evaluated.
// This is one part of a package, so it cannot see the others. It marks its places and its links, and pdf_joining.py
// connects them and adds the sheet numbers.
#let package = json(bytes(sys.inputs.package))
#let mark(anchor, level: 0, title: "") = [#metadata((anchor: anchor, level: level, title: title))<place>]
#let link-to(anchor, body) = link("faying:" + anchor, body)

#let ink = rgb("#1b2430")
#let grey = rgb("#566070")
#let navy = rgb("#1f3a5f")
#let shade = rgb("#eef1f5")
#let hair = 0.4pt + rgb("#cfd4db")
#let tones = (fail: rgb("#b3261e"), incomplete: rgb("#6a2c91"), warning: rgb("#8a5200"), pass: rgb("#1d6b3c"))
#let tints = (fail: rgb("#fbeceb"), incomplete: rgb("#f4edf9"), warning: rgb("#fdf4e0"), pass: rgb("#eaf5ee"))
#let tone(name) = tones.at(name, default: ink)
#let margin-width = 76pt

// An id must copy as it was given, so no character is added to break it, and it does not break at its own hyphens.
// A line can break between boxes. One box round them all keeps them together, unless it is wider than the line.
// Boxes are slow to set, so words that are plainly not ids get none: `tear-out`, `1-1/2`.
#let long-word = regex("\\S{18,}|\\S*[^\\sa-z0-9(/-]\\S*[-/]\\S+|\\S+[-/]\\S*[A-Z]\\S*|\\S*[0-9]\\S*[-/]\\S{6,}|\\S*[a-z]-[0-9]\\S*")
#let breakable(word) = {
  let letters = word.clusters()
  if letters.len() < 18 { return box(word) }
  let pieces = letters.chunks(6).map(each => box(each.join())).join()
  if letters.len() <= 40 { box(pieces) } else { pieces }
}
#let t(words) = {
  let from = 0
  for found in words.matches(long-word) {
    text(words.slice(from, found.start)) + breakable(found.text)
    from = found.end
  }
  words.slice(from)
}
#let small(body) = text(7.5pt, fill: grey, body)
#let code(words) = text(6.3pt, font: "DejaVu Sans Mono", words)
#let titled(level, words, anchor: "") = {
  heading(level: level, bookmarked: false, mark(anchor, level: level, title: words) + t(words))
}

#let row(nodes) = for (kind, ..parts) in nodes {
  if kind == "num" or kind == "word" {
    text(parts.at(0))
  } else if kind == "op" {
    let sign = parts.at(0)
    // A piece may start or end with its sign, which keeps its spaces.
    if sign in "()|/" { math.class("normal", symbol(sign)) } else {
      let space = if sign in "=≤>" { h(0.27em) } else { h(0.2em) }
      if sign != "," { space }
      math.class("normal", symbol(sign))
      space
    }
  } else if kind == "name" {
    let (letter, below, primed) = parts
    math.attach([#symbol(letter)], br: if below != "" { text(below) }, tr: if primed { math.primes(1) })
  } else if kind == "frac" {
    math.frac(row(parts.at(0)), row(parts.at(1)))
  } else if kind == "pow" {
    math.attach(row(parts.at(0)), tr: row(parts.at(1)))
  } else if kind == "sqrt" {
    math.sqrt(row(parts.at(0)))
  } else if kind == "fence" {
    math.lr([#symbol(parts.at(0))#row(parts.at(2))#symbol(parts.at(1))])
  } else {
    h(0.17em)
  }
}
#let maths(pieces) = pieces.map(nodes => box(math.equation(math.display(row(nodes))))).join(h(0pt))

#let bar(share, colour) = box(width: 26pt, height: 4.5pt, fill: rgb("#e3e7ec"), {
  place(rect(width: share * 100%, height: 100%, fill: colour))
  place(dx: 80%, dy: -1.2pt, line(angle: 90deg, length: 6.9pt, stroke: 0.6pt + ink))
})

#let cell(c) = {
  let words = if c.page { str(package.sheets.at(c.link, default: 0)) } else if c.code { code(c.text) } else { t(c.text) }
  if c.anchor != "" { mark(c.anchor) }
  if c.tone != "" or c.strong { words = text(fill: tone(c.tone), weight: if c.strong { 700 } else { 400 }, words) }
  if c.link != "" { link-to(c.link, words) } else { words }
  if c.note != "" { text(7.5pt, fill: grey, style: "italic", " " + t(c.note)) }
  if c.bar != none { h(3pt) + bar(c.bar, tone(c.tone)) }
}

#let draw-table(b) = {
  set text(8.3pt)
  set par(leading: 0.4em)
  let titles = b.columns.map(c => table.cell(stroke: (bottom: 0.8pt + navy), text(fill: navy, strong(t(c.title)))))
  table(
    columns: b.columns.map(c => c.width * 1fr),
    align: b.columns.map(c => if c.right { right } else { left }),
    inset: (x: 3pt, y: 2.6pt),
    stroke: (x, y) => (bottom: hair),
    ..if b.headed { (table.header(..titles),) },
    ..b.rows.map(cells => if cells.len() == 1 {
      table.header(level: 2, table.cell(colspan: b.columns.len(), fill: shade, strong(t(cells.at(0).text))))
    } else {
      cells.map(c => table.cell(breakable: c.text.len() > 600, cell(c)))
    }).flatten(),
  )
}

#let flag(words) = if words != "" { text(7.5pt, fill: tones.warning, weight: 700, " " + box(words)) }

#let worked(check) = block(breakable: not check.unbroken, above: 7pt, width: 100%, {
  set par(leading: 2.6pt, spacing: 3.2pt)
  block(sticky: true, fill: shade, inset: 3pt, below: 3pt, grid(
    columns: (1fr, auto),
    column-gutter: 4pt,
    strong[#mark(check.anchor)#check.number#h(5pt)#t(check.title)] + small(" \u{2002}" + t(check.about)) + flag(check.tags),
    text(fill: tone(check.tone), strong(check.status)),
  ))
  let line(body) = par(hanging-indent: 14pt, h(3pt) + body)
  if check.sources != "" { line(small(check.sources + " ") + maths(check.recalled)) }
  for each in check.lines {
    line(maths(each.pieces) + if each.note != "" { small(" \u{2002}" + t(each.note)) } + flag(each.doubt))
  }
  if check.remark != "" { block(inset: (left: 3pt), small(t(check.remark))) }
})

#let signatures(b) = {
  let blank(words) = block(width: 100%, stroke: (top: 0.4pt + ink), inset: (top: 3pt), above: 30pt, small(words))
  block(above: 16pt, below: 12pt, breakable: false, grid(
    columns: (1fr, 1fr, 1fr),
    stroke: 0.6pt + ink,
    inset: 7pt,
    ..b.signers.map(signer => {
      block(small(signer.role))
      block(strong(t(signer.name) + "\u{a0}"), below: 0pt)
      v(24pt) + blank("Signature") + blank("Date")
    }),
    block(height: 126pt, small("Seal")),
  ))
}

#let draw(blocks) = for b in blocks {
  if b.type == "title" {
    block(width: 100%, stroke: (top: 5pt + navy), inset: (top: 20pt, bottom: 10pt), {
      block(below: 10pt, text(10pt, fill: grey, tracking: 1.2pt, upper(b.above)))
      text(if b.text.len() > 90 { 16pt } else { 24pt }, fill: navy, strong(t(b.text)))
    })
  } else if b.type == "heading" {
    titled(b.level, b.text, anchor: b.anchor)
  } else if b.type == "text" {
    block(if b.small { set par(leading: 3.5pt); small(t(b.text)) } else { t(b.text) })
  } else if b.type == "bullets" {
    text(8.3pt, list(spacing: 0.5em, ..b.items.map(t)))
  } else if b.type == "banner" {
    block(above: 8pt, below: 4pt, breakable: false, grid(
      stroke: 0.8pt + tone(b.tone),
      columns: (margin-width, 1fr),
      align: (center + horizon, horizon),
      inset: ((x: 0pt), 6pt),
      fill: (tone(b.tone), tints.at(b.tone)),
      text(10pt, fill: white, strong(b.word)),
      strong(t(b.title) + ". ") + t(b.text),
    ))
  } else if b.type == "alert" {
    let short = b.items.join().len() < 1500
    block(spacing: 3pt, breakable: not short, fill: tints.at(b.tone), stroke: (left: 2.5pt + tone(b.tone)), grid(
      columns: (margin-width, 1fr),
      inset: (x: 6pt, y: 4pt),
      text(fill: tone(b.tone), strong(b.title)),
      b.items.map(item => block(spacing: 4.5pt, t(item))).join(),
    ))
  } else if b.type == "pair" {
    block(above: 7pt, grid(columns: (b.share * 1fr, (1 - b.share) * 1fr), column-gutter: 12pt, draw(b.left), draw(b.right)))
  } else if b.type == "unbroken" {
    block(breakable: false, above: 12pt, width: 100%, draw(b.blocks))
  } else if b.type == "table" {
    draw-table(b)
  } else if b.type == "figure" {
    block(breakable: false, width: 100%, {
      align(center, box({
        image(bytes(b.svg), format: "svg", width: b.width * 1pt, alt: b.title)
        for each in b.at("links", default: ()) {
          let area = link-to(each.to, box(width: 10pt, height: 10pt))
          place(top + left, dx: each.x * 100% - 5pt, dy: each.y * 100% - 5pt, area)
        }
      }))
      set par(leading: 3.5pt)
      block(text(7.8pt, strong(t(b.title)) + " " + t(b.parts) + " " + text(fill: tones.fail, t(b.marks))))
    })
  } else if b.type == "fingerprint" {
    block(small("Fingerprint " + code(b.text) + " " + t(b.of)))
  } else if b.type == "signatures" {
    signatures(b)
  } else if b.type == "worked" {
    titled(3, b.title)
    set text(8.3pt, bottom-edge: -0.1em)
    if b.note != "" { block(sticky: true, small(b.note)) }
    b.checks.map(worked).join()
  } else if b.type == "working" {
    set text(8.3pt, bottom-edge: -0.1em)
    block(above: 12pt, columns(2, gutter: 12pt, for part in b.parts {
      if part.title != "" { titled(2, part.title) }
      if part.note != "" { block(sticky: true, small(part.note)) }
      part.checks.map(worked).join()
    }))
  } else {
    panic("unknown block", b.type)
  }
}

#set document(date: none)
#set text(9.2pt, font: "Libertinus Serif", fill: ink, lang: "en", number-width: "tabular", overhang: false)
#set par(leading: 0.45em, spacing: 6pt)
#set page(
  paper: if package.paper == "a4" { "a4" } else { "us-letter" },
  margin: (top: 18mm, bottom: 16mm, left: 16mm, right: 14mm),
  footer: small(package.foot),
  background: [#metadata(none)<sheet>],
)
#show math.equation: set text(8pt, top-edge: "bounds", bottom-edge: "bounds")
#show heading.where(level: 1): set text(1.25em, fill: navy)
#show heading.where(level: 2): set text(11pt, fill: navy)
#show heading.where(level: 2): set block(above: 12pt, below: 6pt)
#show heading.where(level: 3): set text(9.2pt)
#show heading.where(level: 3): set block(above: 9pt, below: 5pt)

// Checks are numbered afresh under each ruleset, so a sheet says whose it starts with.
// `before` is the last heading of the part before, where a section is divided.
#let continued(headings, before) = {
  let sheet = here().page()
  let earlier = headings.filter(each => each.location().page() < sheet)
  let next = headings.at(earlier.len(), default: none)
  let at = if next != none { next.location().position() }
  let at-top = at != none and at.page == sheet and at.y < 26mm and at.x < 30mm
  let title = if earlier.len() == 0 { before } else if earlier.last().value.level == 2 { earlier.last().value.title } else { "" }
  if title != "" and not at-top [ · #t(title), continued]
}

#for section in package.sections {
  let head = if section.running != "" {
    let headings() = query(<place>).filter(each => each.value.level in (1, 2))
    small(grid(columns: (1fr, 2fr), align: (left, right), t(package.head), strong(section.running) + context continued(headings(), section.at("continues", default: ""))))
  }
  page(header: head, {
    if section.title != "" {
      block(width: 100%, stroke: (bottom: 1.2pt + navy), inset: (bottom: 6pt), {
        set text(if section.title.len() > 80 { 0.7em } else { 1em })
        titled(1, if section.number != "" { section.number + ". " } + section.title, anchor: section.anchor)
      })
    }
    draw(section.blocks)
  })
}

// Otherwise blank sheets, whose numbers are laid over the package's own.
#for number in range(..package.numbered.slice(0, 2)) {
  page(footer: align(right, small[Sheet #number of #package.numbered.at(2)]))[]
}
