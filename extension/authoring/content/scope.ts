import { readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'
import { isImageName, isSkippedFolder } from '../../regions/file/survey-folder'
import { placeInComponent } from './place-in-component'

export function isPageName(path: string): boolean {
  return /\.a(?:scii)?doc$/i.test(path)
}

/** What a command may reach from the path that it was given. */
export class Scope {
  /** With the links that lead to it followed. */
  readonly given: string
  readonly isFolder: boolean
  /** The given folder, or that of the given file. Pages are no use without their images, so for them it is the component. */
  readonly root: string

  constructor(path: string) {
    this.isFolder = statSync(path).isDirectory()
    const folder = realpathSync(this.isFolder ? path : dirname(path))
    this.given = this.isFolder ? folder : join(folder, basename(path))
    const place = placeInComponent(this.isFolder ? join(folder, 'any.adoc') : this.given)
    this.root = place && place.family !== 'image' ? place.root : folder
  }

  /** Every page and image under the root. Links to folders are not followed. */
  listFiles(folder = this.root): string[] {
    if (!this.isFolder && !isPageName(this.given)) return [this.given]
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => a.name.localeCompare(b.name, 'en'))
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name)
      if (entry.isDirectory()) return isSkippedFolder(path) ? [] : this.listFiles(path)
      const isOfKind = [isPageName, isImageName].find((test) => test(path))
      return isOfKind && (entry.isFile() || this.holds(path, isOfKind)) ? path : []
    })
  }

  isGiven(path: string): boolean {
    return isUnder(this.given, path)
  }

  /** Whether `path`, with every link followed, is a file of the right kind. The given file may be a link to anywhere. */
  holds(path: string, isOfKind: (real: string) => boolean): boolean {
    if (path === this.given) return !this.isFolder
    try {
      const real = realpathSync(path)
      // A regions file is written beside its image, so the folder must not be a link that leads out either.
      const places = [path, real, realpathSync(dirname(path))]
      return places.every((place) => isUnder(this.root, place)) && isOfKind(real) && statSync(real).isFile()
    } catch {
      return false
    }
  }

  /** From the root, with forward slashes. */
  nameOf(path: string): string {
    return relative(this.root, path).split(sep).join('/')
  }
}

function isUnder(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return !isAbsolute(way) && !join(way, sep).startsWith(`..${sep}`)
}
