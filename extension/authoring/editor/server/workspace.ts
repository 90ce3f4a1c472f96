import { lstatSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { imagePathOf, newRegionsFileFor, regionsFilesOf } from '../../../regions/file/file-names'
import { isImageName, surveyFolder } from '../../../regions/file/survey-folder'
import { HttpError } from './http-error'

/** An image, and its regions file whether that exists or not. */
export interface Pair {
  /** As the page names it. */
  path: string
  imagePath: string
  regionsPath: string
  readImage(): Buffer
  readRegions(): Buffer | undefined
}

/** The only way from a request to the disk. It reaches images and regions files under the given path, and no others. */
export class Workspace {
  readonly isFolder: boolean
  private readonly folder: string
  /** Set if the user named one image. It is theirs to name, so it may be a link to anywhere. */
  private readonly onlyImage: string | undefined

  constructor(path: string) {
    this.isFolder = statSync(path).isDirectory()
    this.folder = realpathSync(this.isFolder ? path : dirname(path))
    this.onlyImage = this.isFolder ? undefined : basename(path)
  }

  list(): Pair[] {
    if (this.onlyImage !== undefined) return [this.open(this.onlyImage)]
    return surveyFolder(this.folder)
      .filter(({ path, exists }) => exists && this.holds(path, isImageName))
      .map(({ path, regionsFiles }) => this.pair(path, regionsFiles))
  }

  open(path: string): Pair {
    const imagePath = resolve(this.folder, path)
    // The regions file is written beside the image, so the folder must not be a link that leads out either.
    const isAllowed = this.isFolder
      ? isImageName(imagePath) && this.holds(imagePath, isImageName) && this.contains(realpathSync(dirname(imagePath)))
      : path === this.onlyImage
    if (!isAllowed) throw new HttpError(404, `There is no image ${path} among those that the editor was started on.`)
    return this.pair(imagePath, regionsFilesOf(imagePath))
  }

  private pair(imagePath: string, [regionsPath = newRegionsFileFor(imagePath)]: readonly string[]): Pair {
    return {
      path: relative(this.folder, imagePath).split(sep).join('/'),
      imagePath,
      regionsPath,
      readImage: () => readFileSync(imagePath),
      readRegions: () => {
        if (!lstatSync(regionsPath, { throwIfNoEntry: false })) return undefined
        if (this.holds(regionsPath, (real) => imagePathOf(real) !== undefined)) return readFileSync(regionsPath)
        throw new HttpError(403, `${basename(regionsPath)} does not lead to a regions file in the editor's folder.`)
      },
    }
  }

  /** Whether `path`, with every link followed, is a file of the right kind inside the folder. */
  private holds(path: string, isOfKind: (real: string) => boolean): boolean {
    if (!this.contains(path)) return false
    try {
      const real = realpathSync(path)
      return this.contains(real) && isOfKind(real) && statSync(real).isFile()
    } catch {
      return false
    }
  }

  private contains(path: string): boolean {
    const way = relative(this.folder, path)
    return !isAbsolute(way) && !join(way, sep).startsWith(`..${sep}`)
  }
}
