import sharp from 'sharp'
import { loadImages } from './browser'

/** Gives the colour that the page shows at a point. */
export async function paintOf(page) {
  await loadImages(page)
  const { data, info } = await sharp(await page.screenshot({ fullPage: true }))
    .removeAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true })
  return (x, y) => {
    const start = (Math.round(y) * info.width + Math.round(x)) * 3
    return [...data.subarray(start, start + 3)]
  }
}

export function luminanceOf(colour) {
  const linear = colour.map((level) => (level <= 10 ? level / 3294 : ((level / 255 + 0.055) / 1.055) ** 2.4))
  return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]
}

/** Of each text in the page's inline diagrams, as it is painted. It leaves the texts hidden. */
export async function contrastsOfTexts(page) {
  // Each text is covered with its own colour, and then goes.
  const texts = await page.$$eval('.diagram text', (all) =>
    all.map((text) => {
      const own = text.getBBox()
      const place = `x="${own.x}" y="${own.y}" width="${own.width}" height="${own.height}" transform="${text.getAttribute('transform') ?? ''}"`
      text.insertAdjacentHTML('afterend', `<rect class="cover" ${place} style="fill:${getComputedStyle(text).fill}"/>`)
      const { x, y, width, height } = text.getBoundingClientRect()
      const diagram = [...document.querySelectorAll('.diagram')].indexOf(text.closest('.diagram'))
      return { diagram, text: text.textContent, middle: [x + width / 2, y + height / 2] }
    }),
  )
  const ink = await paintOf(page)
  await page.addStyleTag({ content: '.diagram text, .cover { visibility: hidden }' })
  const ground = await paintOf(page)
  return texts.map(({ middle, ...text }) => {
    const ratio = (luminanceOf(ink(...middle)) + 0.05) / (luminanceOf(ground(...middle)) + 0.05)
    return { ...text, contrast: Math.max(ratio, 1 / ratio) }
  })
}
