import { holds, middleOf } from '../../base/geometry/boxes'
import type { Box, Size } from '../../base/geometry/types'
import { readHeader } from '../../base/images/read-header'
import { boundsOf, type Shape } from '../../model/shape'
import { freeName } from '../../regions/file/free-name'
import { inspectRegions, sha256Of } from '../../regions/file/inspect-regions'
import type { RegionsFile } from '../../regions/file/parse-regions-file'
import { updateRegionsFile, type RegionsUpdate } from '../../regions/file/update-regions-file'
import { rescaleRegion } from '../../regions/grammar/format-region'
import { resolveRegion } from '../../regions/grammar/resolve-region'

/** The regions of a file, to which suggested ones are added. None that it has is changed. */
export class RegionList {
  readonly file: RegionsFile | undefined
  private readonly regions: RegionsUpdate['regions'][number][]
  private readonly shapes: ReadonlyMap<string, Shape[]>
  private readonly size: Size

  constructor(
    private readonly image: Buffer,
    private readonly stored: Buffer | undefined,
  ) {
    const { file, shapes } = stored ? inspectRegions(stored, image, '') : {}
    this.file = file
    this.regions = (file?.regions ?? []).map(({ name, region }) => ({ name, region, formerName: name }))
    this.shapes = typeof shapes === 'object' ? shapes : new Map()
    this.size = readHeader(image).size ?? { width: 1, height: 1 }
  }

  get hasGrown(): boolean {
    return this.regions.length > (this.file?.regions.length ?? 0)
  }

  /** Whether the file has a region of this name that lies on `region`, which is in pixels of the image. */
  liesOn(name: string, region: string): boolean {
    const [found] = resolveRegion(region, { name, getSize: () => this.size }, () => undefined)
    const isOn = (box: Box) => found !== undefined && holds(box, middleOf(boundsOf(found)))
    return this.shapes.get(name)?.map(boundsOf).some(isOn) ?? false
  }

  /** Returns its name, or that of a region which is the same. */
  add(stem: string, inPixels: string): string {
    const region = rescaleRegion(inPixels, this.size, this.writtenSize)
    const twin = this.regions.find((other) => other.region === region)
    const name = twin?.name ?? freeName(this.regions, stem)
    if (!twin) this.regions.push({ name, region })
    return name
  }

  toFile(more: Pick<RegionsUpdate, 'labels' | 'review'> = {}): Buffer {
    const image = { size: this.writtenSize, sha256: this.file?.image.sha256 ?? sha256Of(this.image) }
    return updateRegionsFile(this.stored, { image, regions: this.regions, ...more })
  }

  private get writtenSize(): Size {
    return this.file?.image.size ?? this.size
  }
}
