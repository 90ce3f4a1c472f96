import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { boxOfColour } from './marks'

/** No other part of a test site has this colour. */
export const SECRET = '#ff00ff'

/** 800 by 400, with a secret in stripes from 100,100 to 300,140. */
export function withSecret(ground = '#f0f0f0') {
  const stripes = [0, 1, 2, 3].map(
    (index) => `<rect x="${104 + index * 48}" y="104" width="36" height="32" fill="${SECRET}"/>`,
  )
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="400"><rect width="800" height="400" fill="${ground}"/><circle cx="600" cy="200" r="90" fill="#36c"/>${stripes.join('')}</svg>`
  return sharp(Buffer.from(svg)).removeAlpha()
}

export const LISTED =
  'version: 1\nregions:\n  email: 100px,100px,200px,40px # Ours\n  dial: 60,20,30,60\nredact: [email]\n'

/** The images under a folder that show the secret. */
export async function filesWithSecret(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => /\.(?:png|jpg|webp|avif|gif|svg)$/.test(path))
  const shown = await Promise.all(paths.map((path) => boxOfColour(readFileSync(join(folder, path)), SECRET)))
  return paths.filter((_, index) => shown[index])
}
