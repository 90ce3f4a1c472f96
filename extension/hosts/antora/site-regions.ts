import { posix, relative } from 'node:path'
import type { LineFault } from '../../model/fault'
import type { StoredShapes } from '../../model/image'
import { byPrecedence, explainOrphan, explainTwin, imagePathOf } from '../../regions/file/file-names'
import { loadInspector, loadPairCheck } from '../../regions/file/load-inspector'
import type { Settings } from '../../settings/options'
import type { ComponentVersion, ContentCatalog, ContentFile, Logger } from './types'

/** The regions files of a whole site. Each is read once, so its faults are logged once, however many pages use it. */
export class SiteRegions {
  /** Each image that has regions files, with those by precedence. */
  readonly pairs: { image: ContentFile; files: ContentFile[] }[] = []
  private readonly imagesByPath = new Map<string, ContentFile>()
  private readonly originals = new Map<ContentFile, Buffer>()
  private readonly filesByImage = new Map<string, ContentFile[]>()
  private readonly shapesByImage = new Map<ContentFile, StoredShapes>()

  constructor(private readonly logger: Logger) {}

  /** Takes every regions file out of the published site, and checks those of the versions that have hotspots on. */
  collect(contentCatalog: ContentCatalog, settingsByVersion: ReadonlyMap<ComponentVersion, Settings>): void {
    const images = new Map<string, ContentFile>()
    for (const file of contentCatalog.findBy({ family: 'image' })) {
      const key = imageKey(file)
      if (imagePathOf(file.src.relative) === undefined) {
        images.set(key, file)
        this.imagesByPath.set(pathKey(file, file.src.path), file)
        continue
      }
      delete file.out
      delete file.pub
      const files = [...(this.filesByImage.get(key) ?? []), file]
      this.filesByImage.set(
        key,
        files.sort((a, b) => byPrecedence(a.src.relative, b.src.relative)),
      )
    }
    const checked = [...settingsByVersion].filter(([, { hotspots }]) => hotspots.enabled)
    for (const [key, files] of this.filesByImage) {
      const [file] = files
      const image = images.get(key)
      if (image) this.pairs.push({ image, files })
      if (!checked.some(([{ name, version }]) => name === file?.src.component && version === file.src.version)) continue
      if (image) this.shapesOf(image)
      else if (file) this.log(file, { line: 1, message: explainOrphan(posix.basename(key)) })
    }
  }

  /** Undefined for an image that has no regions file. */
  shapesOf(image: ContentFile): StoredShapes | undefined {
    const known = this.shapesByImage.get(image)
    const [file, ...twins] = this.filesByImage.get(imageKey(image)) ?? []
    if (known ?? !file) return known
    const { inspectRegions, describeInspection } = loadInspector()
    const inspection = inspectRegions(file.contents, this.originalOf(image), image.src.relative)
    for (const fault of describeInspection(inspection, image.src.relative, pathOf(image))) this.log(file, fault)
    const readDark = (path: string) => {
      const dark = this.imageBeside(image, path)
      return dark && this.originalOf(dark)
    }
    const pair =
      inspection.file.dark &&
      loadPairCheck().findStalePair(inspection.file, this.originalOf(image), image.src.relative, readDark)
    if (pair) this.log(file, pair)
    for (const twin of twins) this.log(twin, { line: 1, message: explainTwin(posix.basename(file.src.relative)) })
    const stored = { shapes: inspection.shapes, labels: inspection.labels }
    this.shapesByImage.set(image, stored)
    return stored
  }

  /** `path` is from the folder of `image`. */
  imageBeside(image: ContentFile, path: string): ContentFile | undefined {
    return this.imagesByPath.get(pathKey(image, posix.join(posix.dirname(image.src.path), path)))
  }

  /** For an image whose contents are about to be swapped. Its regions are still held against what it was. */
  keepOriginal(image: ContentFile): void {
    this.originals.set(image, this.originalOf(image))
  }

  originalOf(image: ContentFile): Buffer {
    return this.originals.get(image) ?? image.contents
  }

  private log(file: ContentFile, { line, message }: LineFault): void {
    this.logger.warn({ file: file.src, line }, message)
  }
}

/** The same for an image and its regions file. */
function imageKey({ src: { component, version, module, relative: path } }: ContentFile): string {
  return `${version}@${component}:${module}/${(imagePathOf(path) ?? path).normalize()}`
}

function pathKey({ src: { component, version } }: ContentFile, path: string): string {
  return `${version}@${component}:${path.normalize()}`
}

/** From the current folder for a file in a working tree, and otherwise from the root of its repository. */
export function pathOf({ src }: ContentFile): string {
  return src.abspath ? relative('.', src.abspath) : posix.join(src.origin?.startPath ?? '', src.path)
}
