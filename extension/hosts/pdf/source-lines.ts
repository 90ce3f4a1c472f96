/** The lines of a page that is being edited. An edit may put several lines in one's place, or none, so indexes hold. */
export class SourceLines {
  private readonly lines: (string | undefined)[]

  constructor(source: string) {
    this.lines = source.split('\n')
  }

  at(index: number): string {
    return this.lines[index] ?? ''
  }

  /** Asciidoctor's line number is only where to start, since it drops lines of a list item before it counts them. */
  find(line: number | undefined, holds: (text: string, index: number) => boolean): number | undefined {
    for (let index = (line ?? 1) - 1; index < this.lines.length; index++) if (holds(this.at(index), index)) return index
    return undefined
  }

  edit(index: number | undefined, change: (text: string) => string | undefined): void {
    const text = this.lines[index ?? -1]
    if (index !== undefined && text !== undefined) this.lines[index] = change(text)
  }

  toString(): string {
    return this.lines.filter((line) => line !== undefined).join('\n')
  }
}
