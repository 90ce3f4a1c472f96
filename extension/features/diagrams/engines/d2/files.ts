// A job holds only lines. So the imported files follow the main source, each after a line that names it.

export const MAIN_FILE = 'index.d2'

const HEADING = '\0'

export interface D2File {
  name: string
  /** Of its first line, among the job's. */
  start: number
  lines: string[]
}

export function headingOf(name: string): string {
  return HEADING + name
}

export function splitFiles(lines: readonly string[]): D2File[] {
  const files: D2File[] = [{ name: MAIN_FILE, start: 0, lines: [] }]
  for (const [index, line] of lines.entries()) {
    if (line.startsWith(HEADING)) files.push({ name: line.slice(HEADING.length), start: index + 1, lines: [] })
    else files.at(-1)?.lines.push(line)
  }
  return files
}

/** Where a range of D2's starts. */
export function placeOf(range: string, files: readonly D2File[]): { lineIndex: number; column: number } | undefined {
  const [, name, line, column] = /^(.*),(\d+):(\d+)/.exec(range) ?? []
  const file = files.find((own) => own.name === name)
  return file && { lineIndex: file.start + Number(line), column: Number(column) }
}
