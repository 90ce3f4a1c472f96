import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import { imagePathOf, newRegionsFileFor, regionsFilesOf } from '../../../regions/file/file-names'
import { Manual } from '../../content/manual'
import type { PageReading } from '../../content/page-reading'
import { Scope, type Survey } from '../../content/scope'
import { isImageName } from '../../disk/paths'
import type { Address } from '../messages'
import { HttpError } from './http-error'

/** An image, and its regions file whether that exists or not. */
export interface WorkspaceImage {
  /** As the editor's page names it. */
  path: string
  imagePath: string
  regionsPath: string
  readImage(): Buffer
  readRegions(): Buffer | undefined
}

/** A figure of a page, as that was just read. */
export interface Shown {
  reading: PageReading
  figure: number
}

/** The only way from a request to the disk. It reaches pages, images and regions files in its scope, and no others. */
export class Workspace {
  private latest: Manual

  constructor(scope: Scope) {
    this.latest = new Manual(scope)
  }

  get scope(): Scope {
    return this.latest.scope
  }

  /** Looks for files that have come or gone. */
  survey(): Manual {
    const survey = this.scope.survey()
    if (keyOf(survey) !== keyOf(this.latest.survey)) this.latest = new Manual(this.scope, survey)
    return this.latest
  }

  get manual(): Manual {
    return this.latest
  }

  /** If a path that the command was given has been renamed, the pages that show its figure now take its place. */
  replaceLostPaths(pages: readonly string[]): void {
    const { given, playbook, root } = this.scope
    const kept = given.filter((path) => existsSync(path))
    if (kept.length === given.length || pages.length === 0) return
    const scope = new Scope([...kept, ...pages], playbook)
    if (scope.root === root) this.latest = new Manual(scope)
  }

  open(path: string): WorkspaceImage {
    const imagePath = resolve(this.scope.root, path)
    const isAllowed =
      this.latest.reaches(imagePath) && isImageName(imagePath) && this.scope.holds(imagePath, isImageName)
    if (!isAllowed) throw new HttpError(404, `There is no image ${path} among those that the editor was started on.`)
    const [regionsPath = newRegionsFileFor(imagePath)] = regionsFilesOf(imagePath)
    return {
      path: this.scope.nameOf(imagePath),
      imagePath,
      regionsPath,
      readImage: () => readFileSync(imagePath),
      readRegions: () => {
        if (!lstatSync(regionsPath, { throwIfNoEntry: false })) return undefined
        if (this.scope.holds(regionsPath, (real) => imagePathOf(real) !== undefined)) return readFileSync(regionsPath)
        throw new HttpError(403, `${basename(regionsPath)} does not lead to a regions file in the editor's folder.`)
      },
    }
  }

  /** Undefined for an image that is opened alone. */
  findFigure({ path, page, showing = 0 }: Address): Shown | undefined {
    if (page === undefined) return undefined
    const [pagePath, { imagePath }] = [resolve(this.scope.root, page), this.open(path)]
    if (!this.latest.pages.includes(pagePath))
      throw new HttpError(404, `There is no page ${page} among those that the editor was started on.`)
    const reading = this.latest.read(pagePath)
    const figure = reading.figures.flatMap(({ image }, index) => (image === imagePath ? index : []))[showing]
    if (figure === undefined) throw new HttpError(404, `${page} no longer shows ${basename(path)} as a figure.`)
    return { reading, figure }
  }
}

/** Regions files are read when they are needed. If they counted, the first save of each figure would have every page read again. */
function keyOf({ components, files }: Survey): string {
  return JSON.stringify([components, files.filter((path) => imagePathOf(path) === undefined)])
}
