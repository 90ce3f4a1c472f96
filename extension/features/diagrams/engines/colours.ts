export type Colour = readonly [red: number, green: number, blue: number]

export const WHITE: Colour = [255, 255, 255]
export const BLACK: Colour = [0, 0, 0]

const NAMED: Readonly<Partial<Record<string, string>>> = {
  black: '#000000',
  white: '#ffffff',
  lightgrey: '#d3d3d3',
  lightgray: '#d3d3d3',
}

/** In lower case, and with six digits if it had three. */
export function normalize(typed: string): string {
  const colour = typed.trim().toLowerCase()
  return NAMED[colour] ?? colour.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3')
}

/** Undefined for anything but hexadecimal digits and a few names. `opacity` is from 0 to 1. */
export function parseColour(typed: string): { colour: Colour; opacity: number } | undefined {
  const digits = /^#([\da-f]{6})([\da-f]{2})?$/.exec(normalize(typed))
  if (!digits) return undefined
  const [red = 0, green = 0, blue = 0] = Buffer.from(digits[1] ?? '', 'hex')
  return { colour: [red, green, blue], opacity: Number.parseInt(digits[2] ?? 'ff', 16) / 255 }
}

export function formatColour(colour: Colour): string {
  return `#${Buffer.from(colour).toString('hex')}`
}

export function mix(from: Colour, to: Colour, share: number): Colour {
  const channel = (index: 0 | 1 | 2) => Math.round(from[index] + (to[index] - from[index]) * share)
  return [channel(0), channel(1), channel(2)]
}

/** As WCAG defines it: from 1 to 21. */
export function contrastOf(a: Colour, b: Colour): number {
  const ratio = (luminanceOf(a) + 0.05) / (luminanceOf(b) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

export function luminanceOf([red, green, blue]: Colour): number {
  const linear = (level: number) => (level <= 10 ? level / 3294 : ((level / 255 + 0.055) / 1.055) ** 2.4)
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue)
}
