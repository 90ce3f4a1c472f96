const MARKS = { efbbbf: 'utf8', fffe: 'utf16le', feff: 'utf16be' } as const

/** The lines of a file, of which some can be replaced while every other byte stays. */
export class SourceText {
  /** Without their ends. */
  readonly lines: readonly string[]
  private readonly mark: Buffer
  private readonly encoding: (typeof MARKS)[keyof typeof MARKS]
  /** Each line with its end: in UTF-16 as text, and otherwise with a character for each byte, whether valid or not. */
  private readonly stored: readonly string[]

  constructor(contents: Buffer) {
    const start = contents.subarray(0, 3).toString('hex')
    const [mark = '', encoding = 'utf8'] = Object.entries(MARKS).find(([bytes]) => start.startsWith(bytes)) ?? []
    this.mark = Buffer.from(mark, 'hex')
    this.encoding = encoding
    const body = Buffer.from(contents.subarray(this.mark.length))
    if (encoding !== 'utf8' && body.length % 2) throw new Error('it ends in the middle of a UTF-16 character')
    this.stored = (encoding === 'utf16be' ? body.swap16() : body)
      .toString(encoding === 'utf8' ? 'latin1' : 'utf16le')
      .split(/(?<=\n)/)
    this.lines = this.stored.map((line) => {
      const text = line.replace(/\r?\n$/, '')
      return encoding === 'utf8' ? Buffer.from(text, 'latin1').toString() : text
    })
  }

  /** The file with other lines, or none, in place of those at these indexes. */
  with(replacements: ReadonlyMap<number, readonly string[]>): Buffer {
    const text = this.stored.map((line, index) => {
      const lines = replacements.get(index)
      if (!lines) return line
      const own = /\r?\n$/.exec(line)?.[0] ?? ''
      const end = own || (/\r?\n$/.exec(this.stored[index - 1] ?? '')?.[0] ?? '\n')
      const kept = line.slice(0, line.length - own.length)
      const stored = lines.map((next) => (next === this.lines[index] ? kept : this.store(next)))
      return stored.length > 0 ? stored.join(end) + own : ''
    })
    const body = Buffer.from(text.join(''), this.encoding === 'utf8' ? 'latin1' : 'utf16le')
    return Buffer.concat([this.mark, this.encoding === 'utf16be' ? body.swap16() : body])
  }

  private store(text: string): string {
    if (text.includes('\uFFFD')) throw new Error('the line to change is not in UTF-8; save the file as UTF-8')
    return this.encoding === 'utf8' ? Buffer.from(text).toString('latin1') : text
  }
}
