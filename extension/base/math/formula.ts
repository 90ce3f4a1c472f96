export interface Formula {
  /** Plain text, without delimiters. */
  source: string
  isAsciiMath: boolean
  isBlock: boolean
}

/** Which equations get a number, in MathJax's words. */
export type Numbering = 'none' | 'ams' | 'all'

/** Reads the attribute `eqnums`. */
export function numberingOf(eqnums: unknown): Numbering {
  if (typeof eqnums !== 'string' && eqnums !== true) return 'none'
  const word = String(eqnums).toLowerCase()
  return word === 'all' || word === 'none' ? word : 'ams'
}
