export interface Formula {
  /** Plain text, without delimiters. */
  source: string
  isAsciiMath: boolean
  isBlock: boolean
}

/** Which equations get a number, in MathJax's words. */
export type Numbering = 'none' | 'ams' | 'all'

export type Setting = { html: string } | { fault: string }
