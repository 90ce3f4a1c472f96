import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { DiskCache } from '../../base/cache/disk-cache'
import { sha256Of } from '../../regions/file/inspect-regions'
import { labelKey } from '../../regions/file/label-key'
import { parseRegionsFile } from '../../regions/file/parse-regions-file'
import type { PageName, PageReading } from '../content/page-reading'
import { readImage } from './read-image'
import { readStored } from './read-stored'
import { suggestLabels, type LabelSuggestion } from './suggest-labels'

export interface NameUse {
  name: PageName
  reading: PageReading
}

/** A label that an image lacks, and the names that want it. */
export interface Wanted {
  suggestion: LabelSuggestion
  uses: NameUse[]
}

interface Finding {
  /** Of the image that was read. */
  sha256: string
  /** The keys of the labels that its file has, also of those that are turned down. */
  known: Set<string>
  suggestions: Map<string, LabelSuggestion>
}

/** Works out which labels each image needs. An image is read once, when it is first asked for. */
export class LabelPlan {
  private readonly usesByImage = new Map<string, NameUse[]>()
  private readonly findings = new Map<string, Promise<Finding>>()

  constructor(
    uses: readonly NameUse[],
    private readonly cache: DiskCache,
  ) {
    for (const use of uses)
      for (const image of new Set(imagesOf(use))) this.usesByImage.set(image, [...this.usesOf(image), use])
  }

  /** Those that a name looks at which lights nothing yet. */
  get images(): string[] {
    return [...this.usesByImage.keys()].filter((image) => this.usesOf(image).some(isDark))
  }

  usesOf(image: string): NameUse[] {
    return this.usesByImage.get(image) ?? []
  }

  /** Throws why the image cannot get labels. */
  async wantedBy(image: string): Promise<{ sha256: string; wanted: Wanted[] }> {
    const { sha256, known, suggestions } = await this.find(image)
    const wanted = new Map<string, Wanted>()
    for (const use of this.usesOf(image).filter(isDark)) {
      const key = labelKey(use.name.text)
      const suggestion = suggestions.get(key)
      if (!suggestion || known.has(key) || (await this.belongsElsewhere(use, image))) continue
      wanted.set(key, { suggestion, uses: [...(wanted.get(key)?.uses ?? []), use] })
    }
    return { sha256, wanted: [...wanted.values()] }
  }

  /** A name is not tied to its second figure if its first one shows it at all, or has turned it down. */
  private async belongsElsewhere(use: NameUse, image: string): Promise<boolean> {
    const [first] = imagesOf(use)
    if (first === undefined || first === image) return false
    const key = labelKey(use.name.text)
    const finding = await this.find(first).catch(() => undefined)
    const suggestion = finding?.suggestions.get(key)
    const isShown = suggestion !== undefined && !('why' in suggestion && /absent|script/.test(suggestion.why))
    return isShown || finding?.known.has(key) === true
  }

  private find(image: string): Promise<Finding> {
    return this.findings.getOrInsertComputed(image, () => this.read(image))
  }

  private async read(image: string): Promise<Finding> {
    const contents = readFileSync(image)
    const { stored } = readStored(image, contents)
    const known = new Set((stored ? parseRegionsFile(stored).labels : []).map(({ label }) => labelKey(label)))
    const names = this.usesOf(image).map(({ name, reading }) => ({
      ...name,
      isOwn: reading.figures[name.own ?? -1]?.image === image,
    }))
    const suggestions = await readImage({ name: basename(image), contents, cache: this.cache }, (reader) =>
      suggestLabels(reader, names),
    )
    return { sha256: sha256Of(contents), known, suggestions }
  }
}

function isDark({ name }: NameUse): boolean {
  return name.lights === undefined
}

/** The preferred one is first. A diagram has no file, and a figure may have its labels turned off. */
function imagesOf({ name, reading }: NameUse): string[] {
  return name.figures.flatMap((position) => {
    const { image, use } = reading.figures[position] ?? {}
    return image !== undefined && use?.settings.hotspots.enabled && use.settings.hotspots.labels ? image : []
  })
}
