import type { Span } from '../../base/text/edits'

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

  /** The file with other text for stretches of its `lines`, as those are when joined. One that spans lines joins them. */
  withStretches(stretches: readonly (Span & { text: string })[]): Buffer {
    const whole = this.lines.join('\n')
    const lineAt = (offset: number) => whole.slice(0, offset).split('\n').length - 1
    // Joined lines take the place of the last of them, which has the line end that they are to have.
    const lastOf = (line: number): number => {
      const joining = stretches.find(({ start, end }) => lineAt(start) === line && lineAt(end) > line)
      return joining ? lastOf(lineAt(joining.end)) : line
    }
    const replacements = new Map<number, string[]>()
    let rest = whole
    // From the last, so that the offsets of the others hold.
    for (const { start, end, text } of stretches.toSorted((a, b) => b.start - a.start)) {
      rest = rest.slice(0, start) + text + rest.slice(end)
      const first = lineAt(start)
      for (let line = first; line < lineAt(end); line++) replacements.set(line, [])
      replacements.set(lastOf(first), rest.split('\n').slice(first, first + 1))
    }
    return this.with(replacements)
  }

  private store(text: string): string {
    if (text.includes('\uFFFD')) throw new Error('the line to change is not in UTF-8; save the file as UTF-8')
    return this.encoding === 'utf8' ? Buffer.from(text).toString('latin1') : text
  }
}
