import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { Manual } from '../../extension/authoring/content/manual'
import type { PageReading } from '../../extension/authoring/content/page-reading'
import { readPlaybook } from '../../extension/authoring/content/read-playbook'
import { Scope } from '../../extension/authoring/content/scope'
import { childElements, findAncestor, Markup, textOf, type Element } from '../../extension/base/html/markup'
import { traitsOf } from '../../extension/model/trigger-kinds'

const ANTORA = join(__dirname, '..', '..', 'node_modules', '@antora', 'cli', 'bin', 'antora')
const LIST_CLASSES = ['ulist', 'olist', 'dlist', 'hdlist', 'qlist']

/** The name of each figure's file, and how many items each list or table has, in order of that number. */
interface Outline {
  figures: string[]
  lists: number[]
}

/** Builds a playbook's pages with Antora, reads them as the commands do, and holds the one against the other. */
export async function compareWithBuild(playbookPath: string) {
  const built = convertWithAntora(playbookPath)
  const playbook = await readPlaybook(playbookPath)
  const manual = new Manual(
    new Scope(
      playbook.roots.flatMap((root) => ('folder' in root ? root.folder : [])),
      playbook,
    ),
  )
  const counts = { pages: 0, figures: 0, lists: 0, items: 0 }
  const differences: string[] = []
  for (const [path, html] of built) {
    const page = manual.pages.find((candidate) => realpathSync(candidate) === realpathSync(path))
    const expected = outlineOfHtml(html)
    const found = page === undefined ? undefined : outlineOfReading(manual.read(page))
    if (JSON.stringify(found) !== JSON.stringify(expected))
      differences.push(`${path}: the build has ${JSON.stringify(expected)}, and the commands ${JSON.stringify(found)}`)
    counts.pages++
    counts.figures += expected.figures.length
    counts.lists += expected.lists.length
    counts.items += expected.lists.reduce((sum, length) => sum + length, 0)
  }
  return { differences, counts }
}

function convertWithAntora(playbookPath: string): [path: string, html: string][] {
  const folder = mkdtempSync(join(tmpdir(), 'compare-reading-'))
  try {
    const env = { ...process.env, RECORDED_PAGES: join(folder, 'pages.json') }
    const options = ['--quiet', '--log-level=silent', '--extension', join(__dirname, 'record-pages.ts')]
    execFileSync(process.execPath, ['--require', 'esbuild-register', ANTORA, ...options, playbookPath], {
      env,
      cwd: __dirname,
    })
    return JSON.parse(readFileSync(env.RECORDED_PAGES, 'utf8')) as [string, string][]
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** A callout list is left out, since most explain a listing and no figure. So is an SVG, whose HTML may name no file. */
function outlineOfReading({ figures, blocks }: PageReading): Outline {
  const files = figures.flatMap(({ image }) => (image !== undefined ? basename(image) : []))
  const lists = blocks.filter((block) => traitsOf(block).block && block.nodeName !== 'colist')
  const lengths = lists.map(({ items }) => items.length)
  return { figures: files.filter((name) => !name.endsWith('.svg')).sort(), lists: lengths.sort((a, b) => a - b) }
}

function outlineOfHtml(html: string): Outline {
  const page = new Markup(html)
  const sources = page
    .named('img')
    .flatMap((image) => (isFigure(image) ? (image.tag.getText('data-whole') ?? image.tag.getText('src') ?? '') : []))
  const files = sources.filter(
    (source) => source.includes('_images/') && !source.includes('://') && !source.endsWith('.svg'),
  )
  return {
    figures: files.map((source) => basename(source).replaceAll('%20', ' ')).sort(),
    lists: page.elements.flatMap((element) => countItems(element) ?? []).sort((a, b) => a - b),
  }
}

/** A block image, or an inline one that is all of its paragraph or cell. */
function isFigure(image: Element): boolean {
  const isWrapper = ({ name, tag }: Element) => tag.hasClass('imageblock') || (name === 'span' && tag.hasClass('image'))
  const wrapper = findAncestor(image, isWrapper)
  if (wrapper?.name !== 'span') return wrapper !== undefined && !wrapper.tag.hasClass('diagram')
  const { parent } = wrapper
  const others = parent ? childElements(parent).filter((other) => other !== wrapper && other.name !== 'br') : []
  return (
    parent?.name === 'p' &&
    others.length === 0 &&
    textOf(parent, (element) => (element === wrapper ? '' : undefined)).trim() === ''
  )
}

/** Undefined for an element that is no list or table of AsciiDoc's. */
function countItems(element: Element): number | undefined {
  const { name, tag } = element
  const within = (parent: Element | undefined, ...names: string[]) =>
    parent ? childElements(parent).filter((child) => names.includes(child.name)) : []
  if (name === 'table' && tag.hasClass('tableblock')) return within(within(element, 'tbody')[0], 'tr').length
  if (name !== 'div' || !LIST_CLASSES.some((className) => tag.hasClass(className))) return undefined
  const [list] = within(element, 'ul', 'ol', 'dl', 'table')
  const entries = within(list, 'li', 'tr', 'div', 'dt', 'dd')
  // Several terms may share a description, and the last may have none.
  return entries.filter((entry, index) => entry.name !== 'dt' || index === entries.length - 1).length
}
