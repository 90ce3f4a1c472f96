import { readFileSync, statSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { attributeOf } from '../../base/asciidoctor/attributes'
import { mediaTypeOf } from '../../base/images/media-type'
import { readHeader } from '../../base/images/read-header'
import { decodeText } from '../../base/text/decode-text'
import type { FindText } from '../../model/diagram'
import type { ReportFault } from '../../model/fault'
import type { FindImage, ImageFile, ImageSource, StoredShapes } from '../../model/image'
import { regionsFilesOf } from '../../regions/file/file-names'
import { loadInspector } from '../../regions/file/load-inspector'
import type { DiskDocument } from './types'

/** In this safe mode and above, Asciidoctor reads no file, and neither do we. */
const SECURE = 20

const URL_START = /^(?:[a-z][a-z\d+.-]+:\/\/|data:)/i

type DiskSource = ImageSource | (ImageFile & { path: string; regionsFiles: Buffer[] })

export type FindOnDisk = (...parameters: Parameters<FindImage>) => DiskSource

/** Finds images as Asciidoctor does. Where a file cannot be read, percent still works, as on a URL. */
export function imageFinder(document: DiskDocument, report: ReportFault): FindOnDisk {
  const known = new Map<string, DiskSource>()
  const open = (target: string, directory: string): DiskSource => {
    if (URL_START.test(target)) return { kind: 'url', url: target }
    const url = document.normalizeWebPath(target, directory).replaceAll(',', '%2C')
    if (URL_START.test(directory)) return { kind: 'url', url }
    if (document.getSafe() >= SECURE) return { kind: 'url', url, whyUnread: 'the safe mode "secure" reads no file' }
    const path = document.normalizeSystemPath(target, directory)
    const contents = read(path)
    if (!contents) return { kind: 'url', url, whyUnread: `there is no file ${path}` }
    const header = readHeader(contents)
    const isEmbedded = attributeOf(document, 'data-uri') !== undefined
    const type = mediaTypeOf(header.format) ?? ''
    let stored: StoredShapes | undefined
    return {
      kind: 'file',
      path,
      contents,
      regionsFiles: regionsFilesOf(path).flatMap((own) => read(own) ?? []),
      url: isEmbedded ? `data:${type};base64,${contents.toString('base64')}` : url,
      getStored: () => (stored ??= readStored(path, contents, report)),
      ...header,
    }
  }
  return (target, { directory = '' }) => {
    const key = `${directory}\0${target}`
    return known.getOrInsertComputed(key, () => open(target, directory))
  }
}

/** Finds the source of a diagram macro. */
export function textFinder(document: DiskDocument): FindText {
  const files = new Map<string, { path: string }>()
  return (target, from) => {
    if (document.getSafe() >= SECURE || URL_START.test(target)) return undefined
    const path = document.normalizeSystemPath(target, from && 'path' in from ? dirname(String(from.path)) : undefined)
    const [contents, file] = [read(path), files.get(path) ?? { path }]
    files.set(path, file)
    return contents && { text: decodeText(contents), contents, file }
  }
}

function readStored(imagePath: string, image: Buffer, report: ReportFault): StoredShapes | undefined {
  const [path] = regionsFilesOf(imagePath)
  const contents = path === undefined ? undefined : read(path)
  if (!contents) return undefined
  const { inspectRegions, describeInspection } = loadInspector()
  const inspection = inspectRegions(contents, image, basename(imagePath))
  for (const { message, line } of describeInspection(inspection, basename(imagePath), imagePath))
    report(message, { path, line })
  return inspection
}

function read(path: string): Buffer | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined
  } catch {
    return undefined
  }
}
