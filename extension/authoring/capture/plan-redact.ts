import { freeName } from '../../regions/file/free-name'
import { parseRegionsFile } from '../../regions/file/parse-regions-file'
import { regionsUsedBy } from '../../regions/redaction/listed-regions'
import type { CaptureOptions } from './capture-options'
import type { Locator } from './playwright-types'

/** Not the editor's name for what it redacts: a capture would move that region off its secret. */
const NAME_OF_LOCATOR = 'redacted-element'

/** The options with a region for each locator under `redact`, and the names of all regions that it gives. */
export function planRedact(
  options: CaptureOptions,
  stored: Buffer | undefined,
): { options: CaptureOptions; names: string[] } {
  const { redact = [] } = options
  const regions = { ...options.regions }
  if (!Array.isArray(redact)) {
    const named = redact as Readonly<Record<string, Locator | string>>
    return {
      options: { ...options, regions: { ...regions, ...named } },
      names: Object.keys(named).map((name) => name.normalize()),
    }
  }
  const drawn = stored ? parseRegionsFile(stored).regions.map(({ name }) => name) : []
  const names = (redact as readonly (Locator | string)[]).map((entry) => {
    if (typeof entry === 'string' && (Object.hasOwn(regions, entry) || drawn.includes(entry.normalize())))
      return entry.normalize()
    // The same call gives the same names again, so that a retake moves these regions and adds none.
    const name = freeName(
      Object.keys(regions).map((taken) => ({ name: taken })),
      NAME_OF_LOCATOR,
    )
    regions[name] = entry
    return name
  })
  return { options: { ...options, regions }, names }
}

/** The regions that get paint: those with these `names`, those that the file lists, and all that they are made of. */
export function paintedRegions(names: readonly string[], stored: Buffer | undefined): Set<string> {
  const file = stored && parseRegionsFile(stored)
  const listed = [...names, ...(file?.redact.names ?? [])]
  return new Set([...listed, ...regionsUsedBy(listed, file?.regions ?? []).map(({ name }) => name)])
}
