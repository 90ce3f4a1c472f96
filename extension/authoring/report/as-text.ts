import { asLine, withoutControls } from '../findings/format-findings'
import type { Report } from './make-report'
import { headlineOf, sectionsOf } from './sections-of'

export function asText(report: Report): string {
  const { changes, findings, since = '', remarks } = report
  const changed = changes.flatMap(({ file, sentences }) => [
    ...findings.filter((it) => it.kind === 'changed' && it.file === file).map(asLine),
    ...sentences.map((it) => `  ${it.file}: ${it.before}${it.words}${it.after}`),
  ])
  const blocks = [
    ...(changes.length > 0 ? [[`Changed since ${since}: ${changes.length}`, ...changed]] : []),
    ...sectionsOf(report).map(({ title, findings: own }) => [`${title}: ${own.length}`, ...own.map(asLine)]),
    [headlineOf(report), ...remarks],
  ]
  return blocks.map((lines) => lines.map(withoutControls).join('\n')).join('\n\n')
}
