import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import * as v from 'valibot'
import { mediaTypeOf } from '../../../base/images/media-type'
import { readHeader } from '../../../base/images/read-header'
import { whyNoImage } from '../../../base/images/why-no-image'
import { PACKAGE_ROOT } from '../../../base/package-root'
import { readOverlayFiles } from '../../../base/ui/overlay-files'
import type { Address, Edit } from '../messages'
import { HttpError } from './http-error'
import { listImages } from './list-images'
import { openImage } from './open-image'
import { renderPreview, type Previewed } from './render-preview'
import { saveEdit } from './save-edit'
import { showOldImage, suggestForItems, suggestMoves } from './suggest'
import type { Workspace } from './workspace'

/** The build of ../page. */
const PAGE_DIRECTORY = join(PACKAGE_ROOT, 'build', 'editor')

const TYPES: Partial<Record<string, string>> = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }

const TEXT = v.pipe(v.string(), v.trim(), v.normalize())
const EDIT = v.object({
  regions: v.array(
    v.object({ name: TEXT, region: TEXT, formerName: v.optional(v.string()), isDoubtful: v.optional(v.boolean()) }),
  ),
  slots: v.optional(v.array(v.pipe(TEXT, v.regex(/^.*$/)))),
  revision: v.object({
    image: v.pipe(v.string(), v.hexadecimal()),
    regionsFile: v.nullable(v.string()),
    sources: v.optional(v.record(v.string(), v.string())),
  }),
  group: v.optional(v.number()),
  accepted: v.optional(v.object({ renamed: v.array(v.string()), orphaned: v.array(v.string()) })),
})

export interface Answer {
  type: string
  contents: Buffer | string
}

/** Gets what the parameters of a request name, and its body. */
export type Route = (address: Address, body: string) => Answer | Promise<Answer>

/** By method and name, such as `GET images`. */
export function createRoutes(workspace: Workspace): Map<string, Route> {
  const files = new Map([
    ...readOverlayFiles(),
    ...readdirSync(PAGE_DIRECTORY).map((name) => [name, readFileSync(join(PAGE_DIRECTORY, name))] as const),
  ])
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
    'PUT regions': (address, body) => toJson(saveEdit(workspace, address, readEdit(body))),
    'POST adopt': async (address, body) => toJson(await suggestForItems(workspace, address, readEdit(body))),
    'POST follow': async (address) => toJson(await suggestMoves(workspace, address)),
    'GET old-image': (address) => toJson(showOldImage(workspace, address)),
    'POST preview': (address, body) => {
      const edit = readEdit(body)
      const [key, opened] = [JSON.stringify([address, edit.revision]), workspace.open(address.path)]
      if (previewed?.key !== key) {
        const url = `image?${new URLSearchParams({ path: address.path, revision: edit.revision.image }).toString()}`
        previewed = { key, opened, url, contents: opened.readImage(), shown: workspace.findFigure(address) }
      }
      return toJson(renderPreview(previewed, edit))
    },
  }
  for (const [name, contents] of files) {
    const type = TYPES[extname(name)]
    if (type) routes[`GET ${name.replace('index.html', '')}`] = () => ({ type: `${type}; charset=utf-8`, contents })
  }
  return new Map(Object.entries(routes))
}

export function toJson(value: object): Answer {
  return { type: 'application/json', contents: JSON.stringify(value) }
}

function readEdit(body: string): Edit {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), EDIT), body)
  if (!parsed.success) throw new HttpError(400, `The request is malformed: ${parsed.issues[0].message}`)
  return parsed.output
}
