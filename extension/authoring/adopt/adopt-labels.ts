import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { sha256Of } from '../../regions/file/inspect-regions'
import { PageEdits } from '../content/page-edits'
import { writeTogether } from '../disk/write-together'
import { addLabels } from './add-suggestions'
import type { Adopting } from './adopting'
import type { LabelPlan, Wanted } from './label-plan'
import { readStored } from './read-stored'

/** Adds to an image's regions file the labels that names want. No page changes. Throws why it cannot. */
export async function adoptLabels({ manual, writes }: Adopting, plan: LabelPlan, imagePath: string): Promise<Wanted[]> {
  const { sha256, wanted } = await plan.wantedBy(imagePath)
  const found = wanted.flatMap(({ suggestion }) => ('region' in suggestion ? suggestion : []))
  if (found.length === 0) return wanted
  const image = readFileSync(imagePath)
  if (sha256Of(image) !== sha256) throw new Error(`${basename(imagePath)} has changed meanwhile; try again`)
  const { path, stored } = readStored(imagePath, image)
  const drafts = new Map([[path, addLabels({ image, stored }, found)]])
  // A new file makes a figure of an inline image, which may draw a page's hotspots away from another image.
  if (!stored) new PageEdits(manual, imagePath, drafts).finish()
  if (writes) writeTogether(drafts)
  return wanted
}
