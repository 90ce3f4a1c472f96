import sharp from 'sharp'

export function solidImage(width, height, background = '#cfd8e8') {
  return sharp({ create: { width, height, channels: 3, background } })
}

export function svg(attributes) {
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="100%" height="100%" fill="#cde"/></svg>`
}

/** In every test site, as `shot.png`. */
export const SHOT = await solidImage(1600, 800).png().toBuffer()
