import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { listFiles } from '../disk/list-files'
import { boundOf, commonPathOf, componentAround, homeOf, isImageName, isPageName, isUnder } from '../disk/paths'
import type { PlaybookContent } from './read-playbook'

/** What lay on disk when a scope was looked at. */
export interface Survey {
  /** The folders that have an antora.yml. */
  components: string[]
  /** Those of the components, and those under the given paths. */
  files: string[]
}

/**
 * The paths that a command was given, which select what it works on, and the content that it reads for that: the whole
 * of each component that they touch, and the local sources of a playbook.
 */
export class Scope {
  readonly given: readonly string[]
  /** It may hold more than one image. */
  readonly isWide: boolean
  /** What paths are named from. Pages are no use without their images, so for them it is their component. */
  readonly root: string
  private readonly folders: readonly string[]
  /** The components around the given paths, and those of the playbook. */
  private readonly components: readonly string[]
  private readonly bounds: readonly string[]

  constructor(
    paths: readonly string[],
    readonly playbook?: PlaybookContent,
  ) {
    const places = paths.map(placeOf)
    const worktrees = playbook?.roots.flatMap((root) => ('folder' in root ? root.folder : [])) ?? []
    this.given = places.map(({ path }) => path)
    this.isWide = places.some(({ path, isFolder }) => isFolder || isPageName(path))
    this.root = commonPathOf(places.map(rootOf))
    this.components = [...places.flatMap(({ component }) => component ?? []), ...worktrees]
    // A page outside any component has its images somewhere around it.
    this.folders = places.flatMap(({ path, folder, isFolder }) => (isFolder || isPageName(path) ? folder : []))
    this.bounds = [...this.components, ...places.map(({ folder }) => folder)].flatMap((it) => [it, boundOf(it)])
  }

  survey(): Survey {
    const all = [...new Set([...this.components, ...this.folders])]
    const tops = all.filter((folder) => !all.some((other) => other !== folder && isPlainlyUnder(other, folder)))
    const listed = tops.flatMap((folder) => listFiles(folder).files)
    const reached = listed.filter(({ path, isLink }) => !isLink || this.holds(path)).map(({ path }) => path)
    const files = [...new Set([...reached, ...this.given.filter((path) => this.isGivenFile(path))])]
    const descriptors = files.filter((path) => basename(path) === 'antora.yml' && this.isGiven(path))
    return { components: [...new Set([...this.components, ...descriptors.map(dirname)])], files }
  }

  /** Also if a link in a component leads to a given path. */
  isGiven(path: string): boolean {
    return this.given.some((given) => isUnder(given, path) || isUnder(given, homeOf(path)))
  }

  /**
   * Whether `path`, with every link followed, is a file within the repository. A link that is named like a page or an
   * image must lead to one, unless `isOfKind` says what else. A file that was given may be a link to anywhere.
   */
  holds(path: string, isOfKind = [isPageName, isImageName].find((test) => test(path))): boolean {
    if (this.isGivenFile(path)) return true
    try {
      const real = realpathSync(path)
      // A regions file is written beside its image, so the folder must not be a link that leads out either.
      const isWithin = [real, homeOf(path)].every((place) => this.bounds.some((bound) => isUnder(bound, place)))
      return isWithin && (isOfKind?.(real) ?? true) && statSync(real).isFile()
    } catch {
      return false
    }
  }

  /** From the root, with forward slashes. */
  nameOf(path: string): string {
    return relative(this.root, path).split(sep).join('/')
  }

  private isGivenFile(path: string): boolean {
    return this.given.includes(path) && statSync(path, { throwIfNoEntry: false })?.isFile() === true
  }
}

interface Place {
  path: string
  isFolder: boolean
  /** The path itself, or the folder of a file. */
  folder: string
  component: string | undefined
}

/** Links are followed up to the component. Within it, a file goes by the path at which Antora finds it. */
function placeOf(typed: string): Place {
  const isFolder = statSync(typed).isDirectory()
  const typedFolder = resolve(isFolder ? typed : dirname(typed))
  const real = realpathSync(typedFolder)
  const around = componentAround(typedFolder)
  const isKept = around !== undefined && isUnder(boundOf(around), real)
  const folder = isKept ? join(realpathSync(around), relative(around, typedFolder)) : real
  return {
    path: isFolder ? folder : join(folder, basename(typed)),
    isFolder,
    folder,
    component: componentAround(folder),
  }
}

function rootOf({ path, isFolder, folder, component }: Place): string {
  const isOfPages = isFolder ? /(?:^|\/)(?:pages|partials)(?:\/|$)/ : undefined
  const way = relative(component ?? folder, folder)
    .split(sep)
    .join('/')
  return component !== undefined && (isOfPages?.test(way) ?? isPageName(path)) ? component : folder
}

/** The listing of `outer` has all that `inner` holds, since no folder on the way is one that it skips. */
function isPlainlyUnder(outer: string, inner: string): boolean {
  const names = relative(outer, inner).split(sep)
  return isUnder(outer, inner) && names.every((name) => !/^(?:[._]|node_modules$)/.test(name))
}
