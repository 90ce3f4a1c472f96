import { Resvg } from '@resvg/resvg-js'
import { escapeText } from '../html/escape'
import { childElements, Markup } from '../html/markup'
import { textsOf } from '../html/svg-labels'
import { quote } from '../text/phrases'
import { readSvgSize } from './read-svg-size'

/** Sharp on a dense screen. The page shows the PNG at the drawing's own size. */
const DENSITY = 2
const MAX_PIXELS = 25e6

/** resvg is handed its fonts, where sharp would depend on the machine's. */
const FONT_FILES = ['Arimo', 'Cousine'].flatMap((family) =>
  ['400Regular', '400Regular_Italic', '700Bold', '700Bold_Italic'].map((style) =>
    require.resolve(`@expo-google-fonts/${family.toLowerCase()}/${style}/${family}_${style}.ttf`),
  ),
)
const BEYOND_OUR_FONTS = /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{P}\p{M}\p{Cf}\0-\xff€←-↕]/u
/** No font has it, so it shows what a missing sign looks like. */
const NO_CHARACTER = '\u{10FFFD}'

/** `paper` is the colour behind a drawing that has none of its own. */
export function rasterize(svg: string, density = DENSITY, paper?: string): Uint8Array {
  const { width = 1, height = 1 } = readSvgSize(Buffer.from(svg)) ?? {}
  return open(svg, Math.min(density, Math.sqrt(MAX_PIXELS / (width * height))), paper)
    .resvg.render()
    .asPng()
}

/** The same drawing in groups and paths, with no styles, references or text. `ground` is the colour behind it. */
export function outlineSvg(svg: string): { outlines: string; ground: string | undefined } {
  const { resvg, ground } = open(svg, 1)
  return { outlines: resvg.toString(), ground }
}

/** The signs in a drawing's text that neither our fonts nor the machine's can draw. An emoji in colour is one. */
export function findUndrawn(svg: string): string[] {
  const signs = [...new Set(textsOf(svg).join('').match(new RegExp(BEYOND_OUR_FONTS, 'gu')))].filter(
    (sign) => !/[\p{Cf}\p{Z}]/u.test(sign),
  )
  if (signs.length === 0) return []
  const texts = [NO_CHARACTER, ...signs].map((sign, index) => `<text id="t${index}">${escapeText(sign)}</text>`)
  const { outlines } = outlineSvg(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">${texts.join('')}</svg>`)
  const shapes = new Map(
    new Markup(outlines).elements.map((it) => [it.tag.get('id'), (childElements(it)[0] ?? it).tag.get('d')]),
  )
  return signs.filter((_, index) => [undefined, shapes.get('t0')].includes(shapes.get(`t${index + 1}`)))
}

export function explainUndrawn(signs: readonly string[]): string {
  const fix = 'install a font that has it in black and white, such as Symbola for an emoji'
  return `no font here can draw ${quote(signs.join(' '))}; ${fix}`
}

function open(svg: string, zoom: number, paper?: string) {
  const font = {
    fontFiles: FONT_FILES,
    loadSystemFonts: BEYOND_OUR_FONTS.test(svg),
    defaultFontFamily: 'Arimo',
    sansSerifFamily: 'Arimo',
    serifFamily: 'Arimo',
    monospaceFamily: 'Cousine',
  }
  // resvg ignores a CSS background, and would read an image from this machine's disk.
  const drawing = new Markup(svg)
  const declared = drawing.elements[0]?.tag.getStyle('background', 'background-color')
  const ground = declared === 'none' || declared === 'transparent' ? undefined : declared
  for (const image of drawing.named('image', 'feimage')) {
    const addresses = image.tag.attributeNames.filter((name) => /(?:^|:)href$/.test(name))
    if (!addresses.every((name) => /^(?:data:|#)/.test(image.tag.getText(name) ?? ''))) drawing.replace(image, '')
  }
  const options = { font, background: ground ?? paper, fitTo: { mode: 'zoom', value: zoom }, logLevel: 'off' } as const
  return { resvg: new Resvg(drawing.toString(), options), ground }
}
