import { withoutControls } from '../findings/format-findings'
import type { Change } from './describe-change'
import type { Report } from './make-report'
import { headlineOf, sectionsOf } from './sections-of'

/** A comment on a pull request holds 65,536 characters, so each list is cut to this many entries. */
const MAX_ENTRIES = { findings: 30, changes: 20, sentences: 6 }

export function asMarkdown(report: Report): string {
  const { changes, since = '', remarks } = report
  const changed =
    changes.length > 0
      ? [`### Changed since ${code(since)}: ${changes.length}`, listOf(changes, MAX_ENTRIES.changes, describeChange)]
      : []
  const sections = sectionsOf(report).map(({ title, findings }) => {
    const list = listOf(
      findings,
      MAX_ENTRIES.findings,
      ({ file, line, message }) => `${code(line > 1 ? `${file}:${line}` : file)}: ${plain(message)}`,
    )
    return `<details><summary>${title}: ${findings.length}</summary>\n\n${list}\n\n</details>`
  })
  return ['## Figures', `${headlineOf(report)}.`, ...changed, ...sections, ...remarks.map(plain)].join('\n\n')
}

function describeChange({ file, summary, sentences }: Change): string {
  const describe = ({ file: page, before, words, after }: Change['sentences'][number]) =>
    `${code(page)}: ${plain(before)}${words && `<b>${plain(words)}</b>`}${plain(after)}`
  const inner = listOf(sentences, MAX_ENTRIES.sentences, describe).replace(/^- /gm, '  - ')
  return [`${code(file)}: ${plain(summary)}`, inner].filter(Boolean).join('\n')
}

function listOf<Entry>(entries: readonly Entry[], limit: number, describe: (entry: Entry) => string): string {
  const rest = entries.length > limit ? [`and ${entries.length - limit} more`] : []
  return [...entries.slice(0, limit).map(describe), ...rest].map((line) => `- ${line}`).join('\n')
}

/** No sign of it is markup. The joiner keeps GitHub and GitLab from making a mention or a link of what follows one. */
function plain(text: string): string {
  return withoutControls(text)
    .replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    .replace(/[\\`*_[\]|~$!]/g, '\\$&')
    .replace(/@|(?<!&)#|:(?=\S)|(?<=www)(?=\.)/g, '$&\u2060')
}

/** Its fence is longer than any run of backticks in it. */
function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1)
  const gap = fence.length > 1 ? ' ' : ''
  return fence + gap + withoutControls(text) + gap + fence
}
