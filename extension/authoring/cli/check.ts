import { statSync } from 'node:fs'
import { count } from '../../base/text/phrases'
import { checkPages } from '../check/check-pages'
import { checkRegionsFiles } from '../check/check-regions-file'
import { Manual } from '../content/manual'
import { Scope } from '../content/scope'
import { homeOf, isPageName } from '../disk/paths'
import { distinct, type Finding, type Kind } from '../findings/finding'
import { asAnnotation, asJson, asLine } from '../findings/format-findings'
import { describeRenamed } from '../rename/describe-renamed'
import { findRenamedNames } from '../rename/find-renamed-names'
import { imagesAt } from './images-at'
import type { Content } from './open-content'

/** Prints what is wrong with the regions files and the figures of `content`. Resolves to whether all is well. */
export async function check({ paths, playbook }: Content, format: 'text' | 'json' | 'github'): Promise<boolean> {
  const images = imagesAt(paths.filter((path) => statSync(path).isDirectory() || !isPageName(path)))
  const homes = new Set(images.map(({ path }) => homeOf(path)))
  const manual = new Manual(new Scope(paths, playbook))
  const pages = await checkPages(manual, homes)
  const ofFiles = images.flatMap((image) => checkRegionsFiles(image, pages.twins.of(homeOf(image.path))))
  const renamed = pages.withRenames
    .flatMap((page) => findRenamedNames(manual, manual.read(page)))
    .filter(
      ({ image, file, reading }) => homes.has(image) || [file, reading.page].some((path) => manual.scope.isGiven(path)),
    )
  const ofPages = [...pages.findings, ...distinct(renamed.map((use) => describeRenamed(use, playbook)))]
  const findings = [...ofFiles, ...ofPages]

  for (const remark of pages.remarks) console.error(remark)
  if (format === 'json') console.log(asJson(findings))
  else {
    for (const finding of findings) console.log(format === 'github' ? asAnnotation(finding) : asLine(finding))
    console.log(summarize(images.flatMap(({ regionsFiles }) => regionsFiles).length, ofFiles, ofPages))
  }
  return findings.length === 0
}

function summarize(total: number, ofFiles: readonly Finding[], ofPages: readonly Finding[]): string {
  const filesWith = (kind: Kind) => new Set(ofFiles.filter((it) => it.kind === kind).map(({ file }) => file)).size
  const inPages = (kind: Kind) => ofPages.filter((it) => it.kind === kind).length
  const rarer = [
    filesWith('review') > 0 && `, ${filesWith('review')} to review`,
    filesWith('unredacted') > 0 && `, ${filesWith('unredacted')} not redacted`,
    inPages('fault') > 0 && `; ${count(inPages('fault'), 'fault')} in pages`,
    inPages('renamed') > 0 && `; ${count(inPages('renamed'), 'name')} of renamed controls`,
  ]
  return `${count(total, 'regions file')}: ${filesWith('stale')} stale, ${filesWith('fault')} with faults${rarer.filter(Boolean).join('')}`
}
