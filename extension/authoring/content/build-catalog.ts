import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import * as v from 'valibot'
import { parse } from 'yaml'
import { decodeText } from '../../base/text/decode-text'
import { messageOf } from '../../base/text/message-of'
import type { ContentCatalog, ContentFile } from '../../hosts/antora/types'
import { applyLayer, DEFAULT_SETTINGS, type Settings } from '../../settings/options'
import { readComponentConfig } from '../../settings/read-config'
import { loadAntora } from './load-antora'
import type { ComponentPlace } from './place-in-component'

/** With it, `btn:` and `menu:` are known for what they are. */
export const SITE_CONFIG = { attributes: { experimental: '' } }

const DESCRIPTOR = v.object({
  name: v.pipe(v.union([v.string(), v.number()]), v.toString()),
  version: v.fallback(v.pipe(v.union([v.string(), v.number()]), v.toString()), ''),
  asciidoc: v.optional(v.unknown()),
  ext: v.nullish(v.object({ figures: v.optional(v.unknown()) })),
})

export interface Catalog {
  content: ContentCatalog
  /** By their path on disk. */
  files: ReadonlyMap<string, { src: ContentFile['src']; settings: Settings }>
}

/** Antora's catalog of the files at these places. It asks `read` for a file each time that one is included. */
export function buildCatalog(places: ReadonlyMap<string, ComponentPlace>, read: (path: string) => Buffer): Catalog {
  const pathsByRoot = new Map<string, Set<string>>()
  for (const { root, path } of places.values()) pathsByRoot.set(root, (pathsByRoot.get(root) ?? new Set()).add(path))
  const components = new Map<string, ReturnType<typeof readDescriptor> & { paths: Set<string> }>()
  for (const [root, paths] of pathsByRoot) {
    const own = readDescriptor(root)
    // One component may lie in several folders. If they have a file in common, they are two copies of it.
    const isCopy = [...components.values()].some(
      (other) =>
        other.name === own.name && other.version === own.version && [...paths].some((path) => other.paths.has(path)),
    )
    components.set(root, { ...own, paths, version: own.version + (isCopy ? `-copy-${components.size}` : '') })
  }
  const buckets = new Map(
    Array.from(components.values(), ({ name, version, asciidoc }) => [
      `${version}@${name}`,
      { name, version, asciidoc, files: [] },
    ]),
  )
  const content = loadAntora().classifyContent({ site: {} }, [...buckets.values()], SITE_CONFIG)
  const files = new Map<string, { src: ContentFile['src']; settings: Settings }>()
  for (const [abspath, { root, path, module, family, relative }] of places) {
    const { name: component = '', version = '', settings = DEFAULT_SETTINGS } = components.get(root) ?? {}
    const described = {
      path,
      src: { component, version, module, family, relative, path, abspath },
      contents: Buffer.of(),
    }
    const file = Object.defineProperty(content.addFile(described), 'contents', { get: () => read(abspath) })
    files.set(abspath, { src: file.src, settings })
  }
  return { content, files }
}

function readDescriptor(root: string) {
  const path = join(root, 'antora.yml')
  try {
    const { ext, ...descriptor } = v.parse(DESCRIPTOR, parse(decodeText(readFileSync(path))))
    return { ...descriptor, settings: applyLayer(DEFAULT_SETTINGS, readComponentConfig(ext?.figures, 'it')) }
  } catch (cause) {
    throw new Error(`cannot read ${path}: ${messageOf(cause)}`, { cause })
  }
}
