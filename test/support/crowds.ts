import sharp from 'sharp'

/** Marks like a line of small text, with no need of a font. */
const words = (x, y, width) =>
  `<path d="${Array.from({ length: Math.floor(width / 9) }, (_, index) => `M${x + index * 9} ${y}l${index % 4} 14h4`).join('')}" fill="none" stroke="#222" stroke-width="2"/>`

const draw = (width, height, body) =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><path d="M0 0H${width}V${height}H0z" fill="#fff"/>${body}</svg>`,
    ),
  )
    .png()
    .toBuffer()

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const px = (box) => box.map((value) => `${value}px`).join()
export const listOf = (regions) =>
  `[hotspots="${regions.join('; ')}"]\n${regions.map((_, index) => `. Item ${index + 1}\n`).join('')}`

const ICONS = times(10, (index) => [8 + index * 40, 6, 40, 40])
const ROWS = times(6, (index) => [0, 60 + index * 36, 260, 36])

export const CROWDED_IMAGES = {
  'toolbar.png': await draw(
    1648,
    900,
    ICONS.map(([x]) => `<circle cx="${x + 20}" cy="26" r="12"/>`).join('') +
      times(34, (row) => words(10, 64 + row * 24, 1620)).join(''),
  ),
  'menu.png': await draw(900, 500, times(20, (row) => words(8, 6 + row * 24, 880)).join('')),
}

export const CROWDED_FIGURES = `[#toolbar]\nimage::toolbar.png[A toolbar]\n\n${listOf(ICONS.map(px))}\n[#menu]\nimage::menu.png[A menu]\n\n${listOf(ROWS.map(px))}\n`
