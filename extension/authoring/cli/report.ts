import { loadAntora } from '../content/load-antora'
import { Manual } from '../content/manual'
import { Scope } from '../content/scope'
import { asJson } from '../findings/format-findings'
import { asHtml } from '../report/as-html'
import { asMarkdown } from '../report/as-markdown'
import { asText } from '../report/as-text'
import { makeReport, type Report } from '../report/make-report'
import type { Content } from './open-content'

const FORMATTERS = {
  text: asText,
  json: ({ findings, totals }: Report) => asJson(findings, totals),
  markdown: asMarkdown,
  html: asHtml,
}

/** Prints where the figures of `content` stand. */
export async function report(
  { paths, playbook }: Content,
  { format, since }: { format: keyof typeof FORMATTERS; since?: string },
): Promise<void> {
  loadAntora()
  const made = await makeReport(new Manual(new Scope(paths, playbook)), { since, hasPictures: format === 'html' })
  console.log(FORMATTERS[format](made))
  // The other formats have a place for them.
  if (format === 'json') for (const remark of made.remarks) console.error(remark)
}
