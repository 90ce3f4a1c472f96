import type { Diagram, FindText, SourceLine } from '../../../model/diagram'
import { ContentError, type Fault } from '../../../model/fault'
import { prepareSource } from './prepare-source'

const MAX_QUESTIONS = 100

export interface SlowSources {
  findText: FindText
  /** Absent unless the site allows it. */
  fetchUrl: ((url: string) => Promise<string>) | undefined
  preprocess(lines: string[]): Promise<string[] | undefined>
}

/** Prepares a source again and again, each time with the answer to the first thing that it had to wait for. */
export async function prepareInFull(diagram: Diagram, sources: SlowSources): Promise<SourceLine[] | Fault> {
  const { findText, fetchUrl } = sources
  const [texts, outputs] = [new Map<string, string>(), new Map<string, string[] | undefined>()]
  while (texts.size + outputs.size <= MAX_QUESTIONS) {
    const questions: (() => Promise<unknown>)[] = []
    const prepared = prepareSource(diagram, {
      findText,
      readUrl(url, location) {
        const fix = 'copy the file into the site, or set the attribute allow-uri-read in the playbook'
        if (!fetchUrl) throw new ContentError(`it includes ${url}, and this site fetches nothing; ${fix}`, location)
        if (!texts.has(url)) questions.push(async () => texts.set(url, await fetchUrl(url)))
        return texts.get(url)
      },
      preprocess(lines) {
        const key = lines.join('\n')
        if (!outputs.has(key)) questions.push(async () => outputs.set(key, await sources.preprocess(lines)))
        return outputs.get(key)
      },
    })
    if (!questions[0]) return prepared
    await questions[0]()
  }
  throw new ContentError(
    `over ${MAX_QUESTIONS} of its includes are URLs or depend on a variable; name files of the site`,
  )
}
