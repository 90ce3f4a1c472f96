import { statSync } from 'node:fs'
import { count, quote } from '../../base/text/phrases'
import { loadAntora } from '../content/load-antora'
import { Manual } from '../content/manual'
import { Scope } from '../content/scope'
import { homeOf, isPageName } from '../disk/paths'
import { writeTogether } from '../disk/write-together'
import { distinct, findingAt, nameOf } from '../findings/finding'
import { asLine, withoutControls } from '../findings/format-findings'
import { renamesOf, type RenamedName } from '../rename/find-renamed-names'
import { planRenames } from '../rename/plan-renames'
import { imagesAt } from './images-at'
import type { Content } from './open-content'

/** Gives pages and labels the new words of renamed controls. Resolves to whether nothing is left to do. */
export function rename({ paths, playbook }: Content, { writes }: { writes: boolean }): boolean {
  loadAntora()
  const manual = new Manual(new Scope(paths, playbook))
  const given = imagesAt(paths.filter((path) => statSync(path).isDirectory() || !isPageName(path))).map(({ path }) =>
    homeOf(path),
  )
  const shown = manual.readAll(() => undefined).flatMap(({ images }) => images.flatMap(({ image }) => image ?? []))
  const images = [...new Set([...given, ...shown])].filter((image) => renamesOf(image).length > 0)
  const isWanted = ({ image, file, reading }: RenamedName) =>
    given.includes(image) || [file, reading.page].some((path) => manual.scope.isGiven(path))
  const { changes, renamed, left, relabelled } = planRenames(manual, images, isWanted)
  if (writes) writeTogether(changes)

  const becomes = writes ? 'is now' : 'would become'
  const done = distinct(
    renamed.map((use) => findingAt('renamed', use, `${quote(use.name.text)} ${becomes} ${quote(use.rename.words)}`)),
  )
  const undone = left.map(({ use, why }) =>
    findingAt(
      'renamed',
      use,
      `${quote(use.name.text)} is left, though it should be ${quote(use.rename.words)}: ${why}`,
    ),
  )
  for (const finding of [...done, ...undone]) console.log(asLine(finding))
  for (const { regionsPath, label, words } of relabelled)
    console.log(withoutControls(`${nameOf(regionsPath)}: the label ${quote(label)} ${becomes} ${quote(words)}`))
  console.log(
    `${count(done.length, 'name')} and ${count(relabelled.length, 'label')} ${writes ? 'renamed' : 'to rename'}, ${undone.length} left`,
  )
  if (relabelled.length > 0 && !playbook)
    console.error(
      'Other components were not seen. If one shows these images, pass --playbook, or it keeps the old words.',
    )
  if (changes.size > 0 && !writes) console.log('Nothing was written. Add --write to rename them.')
  return undone.length === 0 && (writes || changes.size === 0)
}
