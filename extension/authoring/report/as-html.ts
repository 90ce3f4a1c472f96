import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import Handlebars from 'handlebars'
import { round } from '../../base/geometry/round'
import type { Box } from '../../base/geometry/types'
import { PACKAGE_ROOT } from '../../base/package-root'
import { formatBytes } from '../../base/text/phrases'
import type { Report } from './make-report'
import { sectionsOf } from './sections-of'

const PAGE = join(PACKAGE_ROOT, 'extension', 'authoring', 'report', 'page')
/** A list with more entries starts closed. */
const MAX_OPEN = 12

/** One file that needs no other, and runs no script. */
export function asHtml(report: Report): string {
  const { totals, changes, unusedBytes } = report
  const read = (name: string) => readFileSync(join(PAGE, name), 'utf8')
  return Handlebars.compile(read('report.hbs'))({
    ...report,
    style: read('report.css'),
    share: totals.figures > 0 ? Math.round((100 * totals.live) / totals.figures) : 0,
    unusedSize: formatBytes(unusedBytes),
    changes: changes.map((change) => ({
      ...change,
      areas: change.areas.map(styleOf),
      regions: change.regions.map((region) => ({ ...region, style: styleOf(region.box) })),
    })),
    sections: sectionsOf(report).map((section) => ({
      ...section,
      isOpen: section.findings.length <= MAX_OPEN,
      findings: section.findings.map((finding) => ({ ...finding, line: finding.line > 1 && finding.line })),
    })),
  })
}

function styleOf({ x, y, width, height }: Box): string {
  return `left:${round(x, 2)}%;top:${round(y, 2)}%;width:${round(width, 2)}%;height:${round(height, 2)}%`
}
