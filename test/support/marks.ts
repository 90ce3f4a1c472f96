import sharp from 'sharp'
import { scribbles } from './images'

/** Each control of `SCREEN` has a colour of its own, so that a screenshot of a page tells where it shows. */
export const CONTROLS = {
  save: { box: [1000, 600, 160, 60], colour: '#0000ff' },
  help: { box: [1240, 600, 160, 60], colour: '#00ff00' },
  logo: { box: [8, 300, 80, 80], colour: '#ffff00' },
}
export const DIALOG = [900, 400, 600, 320]

const rectangle = ([x, y, width, height], fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`

export const drawing = (ground = '#f0f0f0') =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="800"><rect width="100%" height="100%" fill="${ground}"/>${Object.values(
    CONTROLS,
  )
    .map(({ box, colour }) => rectangle(box, colour))
    .join('')}</svg>`

/** 1600 by 800, with something like text in each of `inked`. */
export async function screen({ ground, inked = [] } = {}) {
  const patches = await Promise.all(
    inked.map(async ([left, top, width, height]) => ({
      input: await scribbles(width, height, ['#222']).png().toBuffer(),
      left,
      top,
    })),
  )
  return sharp(Buffer.from(drawing(ground)))
    .composite(patches)
    .removeAlpha()
    .png()
    .toBuffer()
}

const inPixels = (box) => box.map((length) => `${length}px`).join()

export const REGIONS = `version: 1
regions:
${Object.entries(CONTROLS)
  .map(([name, { box }]) => `  ${name}: ${inPixels(box)}`)
  .join('\n')}
  dialog: ${inPixels(DIALOG)}
labels:
  Save: save
  Get help at once: help
  Home: logo
`

export const MARKED_IMAGES = {
  'app.png': await screen(),
  'app.png.regions.yml': REGIONS,
  'app-dark.png': await screen({ ground: '#202020' }),
  'app.svg': drawing(),
  'app.svg.regions.yml': REGIONS,
}

/** The box around the pixels of a PNG that have this colour. Undefined if there are none. */
export async function boxOfColour(png, colour, tolerance = 40) {
  const { data, info } = await sharp(png).removeAlpha().raw().toBuffer({ resolveWithObject: true })
  const wanted = Buffer.from(colour.slice(1), 'hex')
  const edges = { left: Infinity, top: Infinity, right: -1, bottom: -1 }
  for (let pixel = 0; pixel < info.width * info.height; pixel++) {
    if (wanted.some((level, channel) => Math.abs(level - data[pixel * 3 + channel]) > tolerance)) continue
    const x = pixel % info.width
    const y = Math.floor(pixel / info.width)
    edges.left = Math.min(edges.left, x)
    edges.top = Math.min(edges.top, y)
    edges.right = Math.max(edges.right, x + 1)
    edges.bottom = Math.max(edges.bottom, y + 1)
  }
  const { left, top, right, bottom } = edges
  return right < 0 ? undefined : { x: left, y: top, width: right - left, height: bottom - top }
}
