import { relative, sep } from 'node:path'

export type Kind =
  'stale' | 'review' | 'fault' | 'renamed' | 'unredacted' | 'unused' | 'no-alt' | 'duplicate' | 'not-live' | 'changed'

/** What `check` or `report` says of one place. */
export interface Finding {
  kind: Kind
  /** From the working directory. */
  file: string
  line: number
  message: string
}

export function findingAt(kind: Kind, { file, line }: { file: string; line: number }, message: string): Finding {
  return { kind, file: nameOf(file), line, message }
}

/** A path as findings give it. */
export function nameOf(path: string): string {
  return relative('.', path).split(sep).join('/')
}

/** A partial that several pages include would have each of its findings several times. */
export function distinct(findings: readonly Finding[]): Finding[] {
  return [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()]
}
