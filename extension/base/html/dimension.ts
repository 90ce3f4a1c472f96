export interface Dimension {
  value: number
  unit: 'px' | '%'
}

/** Reads a `width` or `height` attribute as browsers do: `600px` and `600em` are 600 pixels, and `%100` is nothing. */
export function parseDimension(attribute: string | undefined): Dimension | undefined {
  const match = /^\s*(\d+(?:\.\d+)?)(%?)/.exec(attribute ?? '')
  return match ? { value: Number(match[1]), unit: match[2] ? '%' : 'px' } : undefined
}
