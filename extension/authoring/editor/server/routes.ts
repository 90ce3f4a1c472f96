import { mediaTypeOf } from '../../../base/images/media-type'
import { readHeader } from '../../../base/images/read-header'
import { whyNoImage } from '../../../base/images/why-no-image'
import type { Address } from '../messages'
import { isSameFigure } from '../address'
import { findDrafts, keepDraft } from './drafts'
import { findAgain } from './find-again'
import { HttpError } from './http-error'
import { listImages } from './list-images'
import { openImage } from './open-image'
import { DRAFT, EDIT, readRequest, TRACES } from './read-request'
import { renderPreview, type Previewed } from './render-preview'
import { paintAndSave } from './save-edit'
import { showOldImage, suggestForItems, suggestMoves } from './suggest'
import type { Shown, Workspace } from './workspace'

export interface Answer {
  type: string
  contents: Buffer | string
}

/** Gets what the parameters of a request name, and its body. */
export type Route = (address: Address, body: string) => Answer | Promise<Answer>

/** By method and name, such as `GET images`. */
export function createRoutes(workspace: Workspace): Map<string, Route> {
  /** A drag asks for many previews a second, of one revision of one image. */
  let previewed: (Previewed & { key: string }) | undefined
  const routes: Record<string, Route> = {
    'GET images': () => toJson(listImages(workspace)),
    'GET image': ({ path }) => {
      const contents = workspace.open(path).readImage()
      const type = mediaTypeOf(readHeader(contents).format)
      if (!type) throw new HttpError(422, `${path} ${whyNoImage(contents)}.`)
      return { type, contents }
    },
    'GET regions': (address) => toJson(openImage(workspace, address)),
    'POST reopen': (address, body) => {
      const found = findAgain(workspace, address, readRequest(TRACES, body))
      return toJson('elsewhere' in found ? found : openImage(workspace, found))
    },
    'GET draft': (address) =>
      toJson({ ...findDrafts(workspace).find((it) => isSameFigure(it.address, address))?.draft }),
    'PUT draft': (address, body) => {
      keepDraft(workspace, address, readRequest(DRAFT, body))
      return toJson({})
    },
    'PUT regions': async (address, body) => toJson(await paintAndSave(workspace, address, readRequest(EDIT, body))),
    'POST adopt': async (address, body) => toJson(await suggestForItems(workspace, address, readRequest(EDIT, body))),
    'POST follow': async (address) => toJson(await suggestMoves(workspace, address)),
    'GET old-image': (address) => toJson(showOldImage(workspace, address)),
    'POST preview': (address, body) => {
      const edit = readRequest(EDIT, body)
      const [key, opened] = [JSON.stringify([address, edit.revision]), workspace.open(address.path)]
      if (previewed?.key !== key) {
        const url = `image?${new URLSearchParams({ path: address.path, revision: edit.revision.image }).toString()}`
        const shown = figureIfAny(workspace, address)
        const isComplete = shown !== undefined || address.page === undefined
        previewed = {
          key: isComplete ? key : '',
          opened,
          url,
          contents: opened.readImage(),
          stored: opened.readRegions(),
          shown,
        }
      }
      return toJson(renderPreview(previewed, edit))
    },
  }
  return new Map(Object.entries(routes))
}

/** A text editor may be writing the page at this moment. If the figure stays away, the editor's page says so. */
function figureIfAny(workspace: Workspace, address: Address): Shown | undefined {
  try {
    return workspace.findFigure(address)
  } catch {
    return undefined
  }
}

export function toJson(value: object): Answer {
  return { type: 'application/json', contents: JSON.stringify(value) }
}
