import type { Page } from 'playwright-core'
import sharp from 'sharp'

export interface Look {
  size: string
  words: string[]
  png: Buffer
}

/** In pixels. A larger drawing is scaled down. */
const MAX_SIDE = 1400
/** Of 255 levels. A smaller difference is smoothing. */
const MIN_DIFFERENCE = 64

/** The words that show, but for the bullets and numbers of lists, which HTML does not hold as text. */
const WORDS = `[...document.querySelectorAll('text, foreignObject > div')]
  .filter((it) => it.getBoundingClientRect().width > 0 && !(it.getAttribute('text-anchor') === 'end' && /^(•|\\d+\\.)$/.test(it.textContent)))
  .flatMap((it) => (it.innerText ?? [...it.childNodes].map((own) => (own.hasAttribute?.('x') ? ' ' : '') + own.textContent).join('')).split(/\\s+/))
  .filter(Boolean)`

/** How Chromium shows an SVG. */
export async function look(page: Page, svg: string): Promise<Look> {
  const limit = `max-width:${MAX_SIDE}px;max-height:${MAX_SIDE}px`
  await page.setContent(`<body style="margin:0">${svg}`)
  const words = await page.evaluate<string[]>(WORDS)
  await page.setContent(`<img style="${limit}" src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}">`)
  const size = await page.evaluate<string>(
    `(({ naturalWidth, naturalHeight }) => naturalWidth + 'x' + naturalHeight)(document.images[0])`,
  )
  return { size, words, png: await page.locator('img').screenshot() }
}

export async function differingShare(a: Look, b: Look): Promise<number> {
  const greysOf = ({ png }: Look) => sharp(png).greyscale().blur(1).raw().toBuffer()
  const [ours, theirs] = await Promise.all([greysOf(a), greysOf(b)])
  return ours.filter((level, index) => Math.abs(level - (theirs[index] ?? 0)) > MIN_DIFFERENCE).length / ours.length
}

export async function writePair(left: Look, right: Look, path: string): Promise<void> {
  await sharp([left.png, right.png], { join: { across: 2, shim: 20, background: '#888' } }).toFile(path)
}
