import { execFileSync } from 'node:child_process'
import { describe, expect, it } from 'vitest'
import { block } from '../support/diagrams'
import { solidImage } from '../support/images'
import { buildPdf, PDF, textOf } from '../support/pdf'
import { EXTENSION } from '../support/site'

const images = { 'shot.png': await solidImage(80, 20).png().toBuffer() }
const figure = (title, line = '') => `${line && `[${line}]\n`}.${title}\nimage::shot.png[]\n\n`
const files = { 'guide/modules/ROOT/nav.adoc': '* xref:b.adoc[]\n* xref:a.adoc[]' }
const REFERENCES = 'See xref:a.adoc#late[], <<a.adoc#late>>, xref:a.adoc#late[mine] and xref:out.adoc#far[].'
const pages = {
  index: `= Start\n\n${figure('Cover')}`,
  b: `= Bee\n:xrefstyle: short\n\n${REFERENCES}\n\n${figure('First')}`,
  a: `= Ay\n\n.Flow\n${block('graphviz', 'digraph { a }')}.Late | *last*\nimage::shot.png[id=late]\n`,
  out: `= Out\n\n${figure('Far', '#far')}`,
}
const build = (config, more) =>
  buildPdf({ images, files, pages: { ...pages, ...more } }, [PDF, { require: EXTENSION, ...config }])
const captionsIn = (text) => text.match(/Figure \d+\. (?!Figure|Or)\w+/g)

describe.skipIf(process.env.TEST_WITHOUT_PDF)('the figures of a PDF', () => {
  const listed = { b: `${pages.b}Or xref:a.adoc#late[xrefstyle=full].\n\nfigures::[]\n\n* Other` }

  it("have the website's numbers when those go through the component, in their references and in the list", () => {
    const broken = `= Ay\n\n.Broken\n${block('graphviz', 'digraph { -> }')}${pages.a.slice('= Ay\n\n'.length)}`
    const site = build({ captions: { numbers: 'component' } }, { ...listed, a: broken })
    const text = textOf(site)
    expect(text).toContain('See Figure 4, Figure 4, mine and Figure 6.')
    expect(text).toContain('Or Figure 4, “Late | last”.')
    expect(captionsIn(text)).toEqual([
      ...['Figure 5. Cover', 'Figure 1. First'],
      ...['Figure 5. Cover', 'Figure 1. First', 'Figure 2. Broken', 'Figure 3. Flow', 'Figure 4. Late'],
      ...['Figure 3. Flow', 'Figure 4. Late'],
    ])
    expect(site.log).toEqual([expect.stringContaining('cannot draw')])
  })

  it('are counted through the document by default, and a list agrees with that', () => {
    const [plain, withList] = [build(), build({}, listed)]
    const captions = ['Figure 1. Cover', 'Figure 2. First', 'Figure 3. Flow', 'Figure 4. Late']
    expect(captionsIn(textOf(plain))).toEqual(captions)
    expect(textOf(plain)).toContain('See Figure 4, Figure 4, mine and Figure 1.')
    expect(captionsIn(textOf(withList))).toEqual([...captions.slice(0, 2), ...captions, ...captions.slice(2)])
    expect(destinationsIn(withList)).toEqual(expect.arrayContaining(['index:::figure-1', 'a:::figure-1', 'a:::late']))
  })

  it('get a message if a page numbers more of them than on the website', () => {
    const site = build(
      { captions: { numbers: 'component' } },
      { b: `ifdef::backend-pdf[]\n${figure('Extra')}endif::[]` },
    )
    expect(site.log).toEqual([expect.stringContaining('numbers 1 of its figures in the PDF and 0 on the website')])
  })
})

/** The places that a link can lead to. */
function destinationsIn({ pdf }) {
  return Array.from(
    execFileSync('pdfinfo', ['-dests', pdf], { encoding: 'utf8' }).matchAll(/"(.*)"/g),
    ([, name]) => name,
  )
}
