import { readdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { looksWhole } from '../../base/images/looks-whole'
import { readHeader } from '../../base/images/read-header'
import type { ImageFile } from '../../model/image'
import { imagePathOf, regionsFilesOf } from '../../regions/file/file-names'
import { inspectRegions, type Inspection } from '../../regions/file/inspect-regions'

export interface DiskImage extends ImageFile {
  path: string
  /** Whether its file seems to be neither cut short nor damaged. */
  looksWhole: boolean
  getStored: () => Inspection | undefined
}

/** The images of a manual, for one run of a command. It keeps what it has learnt of each, and not its bytes. */
export class DiskImages {
  private readonly images = new Map<string, DiskImage | undefined>()
  private readonly folders = new Map<string, string[]>()

  /** Undefined for one that cannot be read. */
  at(path: string): DiskImage | undefined {
    if (!this.images.has(path)) this.images.set(path, this.open(path))
    return this.images.get(path)
  }

  private open(path: string): DiskImage | undefined {
    const first = readOrNothing(path)
    if (!first) return undefined
    // It stays the same buffer for as long as a page is worked on.
    let held = new WeakRef(first)
    const header = readHeader(first)
    const inspection = this.inspect(path, first)
    return {
      kind: 'file',
      url: '',
      path,
      ...header,
      looksWhole: looksWhole(first, header.format),
      get contents() {
        const contents = held.deref() ?? readFileSync(path)
        held = new WeakRef(contents)
        return contents
      },
      getStored: () => inspection,
    }
  }

  private inspect(path: string, contents: Buffer): Inspection | undefined {
    const folder = dirname(path)
    const neighbours = this.folders.getOrInsertComputed(folder, () =>
      readdirSync(folder).filter((name) => imagePathOf(name) !== undefined),
    )
    const [regionsPath] = regionsFilesOf(path, neighbours)
    if (regionsPath === undefined) return undefined
    const inspection = inspectRegions(readOrNothing(regionsPath) ?? Buffer.of(), contents, path)
    // The YAML of thousands of files would take more memory than all else.
    return { ...inspection, file: { ...inspection.file, document: undefined } }
  }
}

/** A link may lead nowhere. */
function readOrNothing(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch {
    return undefined
  }
}
