import { readdirSync, readFileSync } from 'node:fs'
import { extname, join } from 'node:path'
import * as v from 'valibot'
import { mediaTypeOf } from '../../../base/images/media-type'
import { readHeader } from '../../../base/images/read-header'
import { PACKAGE_ROOT } from '../../../base/package-root'
import { readOverlayFiles } from '../../../base/ui/overlay-files'
import type { Listing } from '../messages'
import { listImages, openImage, saveRegions } from './edit-pair'
import { HttpError } from './http-error'
import { renderPreview } from './render-preview'
import type { Workspace } from './workspace'

/** The build of ../page. */
const PAGE_DIRECTORY = join(PACKAGE_ROOT, 'build', 'editor')

const TYPES: Partial<Record<string, string>> = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' }

const TEXT = v.pipe(v.string(), v.trim(), v.normalize())
const EDIT = v.object({
  regions: v.array(v.object({ name: TEXT, region: TEXT, formerName: v.optional(v.string()) })),
  revision: v.object({ image: v.pipe(v.string(), v.hexadecimal()), regionsFile: v.nullable(v.string()) }),
})

export interface Answer {
  type: string
  contents: Buffer | string
}

/** Gets the `path` parameter of a request, and its body. */
export type Route = (path: string, body: string) => Answer

/** By method and name, such as `GET images`. */
export function createRoutes(workspace: Workspace): Map<string, Route> {
  const files = new Map([
    ...readOverlayFiles(),
    ...readdirSync(PAGE_DIRECTORY).map((name) => [name, readFileSync(join(PAGE_DIRECTORY, name))] as const),
  ])
  /** A drag asks for many previews a second, of one revision of one image. */
  let previewed: { imageUrl: string; contents: Buffer } | undefined
  const routes: Record<string, Route> = {
    'GET images': () =>
      toJson({ isFolder: workspace.isFolder, images: listImages(workspace.list()) } satisfies Listing),
    'GET image': (path) => {
      const contents = workspace.open(path).readImage()
      const type = mediaTypeOf(readHeader(contents).format)
      if (!type) throw new HttpError(422, `${path} is not an image that browsers show.`)
      return { type, contents }
    },
    'GET regions': (path) => toJson(openImage(workspace.open(path))),
    'PUT regions': (path, body) => {
      const { regions, revision } = readEdit(body)
      return toJson(saveRegions(workspace.open(path), regions, revision))
    },
    'POST preview': (path, body) => {
      const { regions, revision } = readEdit(body)
      const imageUrl = `image?${new URLSearchParams({ path, revision: revision.image }).toString()}`
      const pair = workspace.open(path)
      if (previewed?.imageUrl !== imageUrl) previewed = { imageUrl, contents: pair.readImage() }
      return toJson(renderPreview(pair, previewed.contents, regions, imageUrl))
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

function readEdit(body: string): v.InferOutput<typeof EDIT> {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), EDIT), body)
  if (!parsed.success) throw new HttpError(400, `The request is malformed: ${parsed.issues[0].message}`)
  return parsed.output
}
