import { Resvg } from '@resvg/resvg-js'
import { Markup } from '../html/markup'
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
const BEYOND_OUR_FONTS = /[^\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Hebrew}\p{P}\p{M}\0-\xff€←-↕]/u

export function rasterize(svg: string, density = DENSITY): Uint8Array {
  const { width = 1, height = 1 } = readSvgSize(Buffer.from(svg)) ?? {}
  const font = {
    fontFiles: FONT_FILES,
    loadSystemFonts: BEYOND_OUR_FONTS.test(svg),
    defaultFontFamily: 'Arimo',
    sansSerifFamily: 'Arimo',
    serifFamily: 'Arimo',
    monospaceFamily: 'Cousine',
  }
  const value = Math.min(density, Math.sqrt(MAX_PIXELS / (width * height)))
  // resvg ignores a CSS background, and would read an image from this machine's disk.
  const drawing = new Markup(svg)
  const background = drawing.elements[0]?.tag.getStyle('background', 'background-color')
  for (const image of drawing.named('image')) {
    const addresses = ['href', 'xlink:href'].flatMap((name) => image.tag.getText(name) ?? [])
    if (!addresses.every((address) => address.startsWith('data:'))) drawing.replace(image, '')
  }
  return new Resvg(drawing.toString(), { font, background, fitTo: { mode: 'zoom', value }, logLevel: 'off' })
    .render()
    .asPng()
}
