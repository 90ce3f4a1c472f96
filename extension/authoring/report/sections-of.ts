import { count, formatBytes } from '../../base/text/phrases'
import type { Finding, Kind } from '../findings/finding'
import type { Report } from './make-report'

export interface Section {
  kind: Kind
  title: string
  findings: Finding[]
}

/** The findings of a report by their kind, but for the changed screenshots, which each format shows in its own way. */
export function sectionsOf({ findings, unusedBytes }: Report): Section[] {
  const titles: [Kind, string][] = [
    ['unused', `Unused images, ${formatBytes(unusedBytes)}`],
    ['duplicate', 'Identical files'],
    ['no-alt', 'Images without alternative text'],
    ['not-live', 'Figures that are not live'],
  ]
  return titles
    .map(([kind, title]) => ({ kind, title, findings: findings.filter((finding) => finding.kind === kind) }))
    .filter((section) => section.findings.length > 0)
}

export function headlineOf({ totals: { images, figures, live } }: Report): string {
  const share = figures > 0 ? ` (${Math.round((100 * live) / figures)}%)` : ''
  return `${count(images, 'image')}; ${live} of ${count(figures, 'figure')} ${live === 1 ? 'is' : 'are'} live${share}`
}
