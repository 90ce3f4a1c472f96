// Inputs for the tests of vision. They need no browser, and their font comes with the package.
import { Resvg } from '@resvg/resvg-js'
import { lightness, planeOf } from '../../extension/authoring/vision/plane'

const FONT_FILES = ['400Regular', '700Bold'].map((style) =>
  require.resolve(`@expo-google-fonts/arimo/${style}/Arimo_${style}.ttf`),
)

export const RED = '#d22'
export const box = (x, y, width, height) => ({ x, y, width, height })

/** The pixels of some SVG shapes. `scale` enlarges the image with all that is in it. */
export function draw(width, height, shapes, { background = '#fff', scale = 1 } = {}) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes.join('')}</svg>`
  const font = { fontFiles: FONT_FILES, loadSystemFonts: false, defaultFontFamily: 'Arimo' }
  const image = new Resvg(svg, { font, background, fitTo: { mode: 'zoom', value: scale } }).render()
  return { data: image.pixels, width: image.width, height: image.height }
}

export const drawPlane = (width, height, shapes, options = {}) =>
  planeOf(draw(width, height, shapes, options), lightness)

/** A plane with a string for each row of pixels. A digit is its own level, and a dot is 0. */
export function sketch(...rows) {
  const data = Uint8Array.from(rows.join(''), (character) => Number(character) || 0)
  return { data, width: rows[0].length, height: rows.length }
}

export const filled = ({ x, y, width, height }, fill = '#000') =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`

/** A white box with a border of one pixel, which lies inside the box. */
export const outlined = ({ x, y, width, height }, stroke = '#889') =>
  `<rect x="${x + 0.5}" y="${y + 0.5}" width="${width - 1}" height="${height - 1}" fill="#fff" stroke="${stroke}"/>`

export const line = (path, stroke = RED) => `<path d="${path}" fill="none" stroke="${stroke}" stroke-width="2"/>`

/** A box as a writer paints it around a control. */
export const frame = ({ x, y, width, height }, stroke = RED) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="none" stroke="${stroke}" stroke-width="3"/>`

export function arrow(x, y, tipX, tipY) {
  const [length, angle] = [Math.hypot(x - tipX, y - tipY), (Math.atan2(y - tipY, x - tipX) * 180) / Math.PI]
  return `<path transform="translate(${tipX} ${tipY}) rotate(${angle})" d="M0 0l16-8v6H${length}v4H16v6z" fill="${RED}"/>`
}

/** `y` is the baseline. */
export const text = (words, x, y, { size = 14, fill = '#000', anchor = 'start', weight = 400 } = {}) =>
  `<text x="${x}" y="${y}" font-size="${size}" font-weight="${weight}" text-anchor="${anchor}" fill="${fill}">${words}</text>`

export const button = (label, around) =>
  outlined(around) + text(label, around.x + around.width / 2, around.y + around.height / 2 + 5, { anchor: 'middle' })

/** A white number on a red disc that is 24 pixels wide, with its centre at the point. */
export const disc = (number, x, y) =>
  `<circle cx="${x}" cy="${y}" r="12" fill="${RED}"/>${text(number, x, y + 5, { size: 15, fill: '#fff', anchor: 'middle', weight: 700 })}`

const ICONS = {
  add: 'M8 1v14M1 8h14',
  home: 'M1 8l7-7 7 7M3 7v8h10V7',
  find: 'M1 6a5 5 0 1 0 10 0A5 5 0 1 0 1 6M10 10l5 5',
}

/** It is 16 pixels wide and high, with its top left corner at the point. */
export const icon = (name, x, y, stroke = '#000') =>
  `<g transform="translate(${x} ${y})">${line(ICONS[name], stroke)}</g>`

/** The ink of a word whose letters are solid blocks of 6 by 10 pixels, 2 pixels apart. */
export const blockLetters = (count, x, y) => Array.from({ length: count }, (_, index) => box(x + 8 * index, y, 6, 10))

/** How many pixels the edge of `actual` that is furthest off lies from that of `expected`. */
export function edgeErrorOf(actual, expected) {
  const edgesOf = ({ x, y, width, height }) => [x, y, x + width, y + height]
  return Math.max(...edgesOf(actual).map((edge, index) => Math.abs(edge - edgesOf(expected)[index])))
}

/** A number as vision describes it once it is read: by default, a plain black digit centred at the point. */
export function plainNumeral(number, x, y, traits = {}) {
  const digits = box(x - 4, y - 6, 8, 12)
  const look = { ink: [0, 0, 0], ground: [255, 255, 255], stability: 4, clearance: 3 }
  return { number, confidence: 1, box: digits, extent: digits, isRound: false, ...look, ...traits }
}

/** How vision describes what `disc` draws. */
export function discNumeral(number, x, y, traits = {}) {
  const extent = box(x - 12, y - 12, 24, 24)
  const badge = { box: extent, isRound: true, edge: [255, 255, 255] }
  const look = { ink: [255, 255, 255], ground: [221, 34, 34], badge }
  return plainNumeral(number, x, y, { extent, isRound: true, ...look, ...traits })
}
