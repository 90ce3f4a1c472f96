import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writePage } from './make-content'
import { screenSvg } from './screen-svg'
import { createSite, createSites, EXTENSION, measureWarmBuilds } from './site'

const PAGES = 300
const FIGURES = 3

/** Each page has titled figures and refers to the next page's, and the first has the list of them all. */
export function measureNumbers(directory: string): void {
  const content = join(directory, 'content')
  const root = join(content, 'modules', 'ROOT')
  const pages = Array.from({ length: PAGES }, (_, page) => page)
  for (const page of pages) {
    const figures = Array.from(
      { length: FIGURES },
      (_, index) =>
        `[#f${index}]\n.Screen ${index}\nimage::screen.svg[A screen]\n\nSee xref:page-${(page + 1) % PAGES}.adoc#f${index}[].`,
    )
    writePage(content, page, [...(page === 0 ? ['figures::[]'] : []), ...figures].join('\n\n'))
  }
  mkdirSync(join(root, 'images'))
  writeFileSync(join(root, 'images', 'screen.svg'), screenSvg(0))
  writeFileSync(join(root, 'nav.adoc'), pages.map((page) => `* xref:page-${page}.adoc[]`).join('\n'))
  writeFileSync(join(content, 'antora.yml'), 'name: bench\nversion: ~\nnav: [modules/ROOT/nav.adoc]\n')

  const { figures } = createSites(directory, { captions: { numbers: 'component' } })
  const plain = createSite(directory, 'by-page', [{ require: EXTENSION }])
  measureWarmBuilds('Numbers through the component / numbers by page', { plain, figures }, 1.03)
}
