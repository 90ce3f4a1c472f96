import { DOMImplementation, DOMParser, XMLSerializer, type Element } from '@xmldom/xmldom'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { crc32, deflateSync } from 'node:zlib'
import { PACKAGE_ROOT } from '../../../../base/package-root'
import { ASCENT, DESCENT, isBoldWeight, measureText } from '../../../../base/text/measure-text'
import { loadGraphviz } from '../graphviz'

/** The data files of `@plantuml/core`, which it asks for by name. It has no others. */
const BUNDLED_FILES = ['themes.js', 'emoji.js', 'openiconic.js']

interface Watchers {
  onLayout: (graph: string, svg: string) => void
  onPixels: (rgba: Uint8Array) => void
}

/** Gives this process the globals that `@plantuml/core` expects of a browser. */
export function pretendBrowser({ onLayout, onPixels }: Watchers): void {
  const document = new DOMImplementation().createDocument(null, 'html')
  const createElement = document.createElement.bind(document)
  Object.assign(Object.getPrototypeOf(document.documentElement) as object, { style: {}, getBBox })
  Object.assign(document, {
    body: document.documentElement,
    createElement: (name: string) => (name === 'canvas' ? createCanvas(onPixels) : createElement(name)),
  })
  Object.assign(globalThis, {
    window: globalThis,
    document,
    DOMParser,
    XMLSerializer,
    Viz: {
      instance: async () => {
        const viz = await loadGraphviz()
        return {
          renderString(graph: string, options: object) {
            const svg = viz.renderString(graph, options)
            onLayout(graph, svg)
            return svg
          },
        }
      },
    },
    PLANTUML_STDLIB_LOADER(name: string, onLoad: () => void, onError: () => void) {
      if (BUNDLED_FILES.includes(name)) import(`@plantuml/core/${name}`).then(onLoad, onError)
      else if (name === 'c4.min.js') installC4().then(onLoad, onError)
      else onError()
    },
  })
  // With a `window`, the libraries of other engines would take Node's partial `navigator` for a browser's.
  Reflect.deleteProperty(globalThis, 'navigator')
  // The engine narrates each step.
  console.log = console.info = console.warn = console.error = () => undefined
}

/** Of the standard library, the package's build takes this one out of the jar. */
async function installC4(): Promise<void> {
  const { files, info } = JSON.parse(
    await readFile(join(PACKAGE_ROOT, 'build', 'plantuml', 'c4.json'), 'utf8'),
  ) as Record<string, object>
  Object.assign(globalThis, {
    PLANTUML_STDLIB: { c4: files },
    PLANTUML_STDLIB_JSON: { c4: {} },
    PLANTUML_STDLIB_INFO: { c4: info },
  })
}

function getBBox(this: Element) {
  const size = Number(this.getAttribute('font-size'))
  const width = measureText(this.textContent ?? '', { size, family: this.getAttribute('font-family') ?? '' })
  return { x: 0, y: -size * ASCENT, width, height: size * (ASCENT + DESCENT) }
}

/** Enough of one to measure text, and to turn a sprite into a PNG. */
function createCanvas(onPixels: Watchers['onPixels']) {
  let pixels: Uint8Array = new Uint8Array()
  const context = {
    font: '',
    measureText(text: string) {
      const [, style = '', digits, family] = /^(.*?)([\d.]+)px (.*)/.exec(context.font) ?? []
      const size = Number(digits)
      const [ascent, descent] = [size * ASCENT, size * DESCENT]
      const width = measureText(text, { size, family, isBold: isBoldWeight(style) })
      return {
        width,
        actualBoundingBoxAscent: ascent,
        actualBoundingBoxDescent: descent,
        fontBoundingBoxAscent: ascent,
        fontBoundingBoxDescent: descent,
      }
    },
    createImageData: (width: number, height: number) => ({ data: new Uint8Array(width * height * 4) }),
    putImageData: ({ data }: { data: Uint8Array }) => onPixels((pixels = data)),
  }
  const canvas = {
    width: 0,
    height: 0,
    getContext: () => context,
    toDataURL: () => `data:image/png;base64,${encodePng(pixels, canvas.width, canvas.height).toString('base64')}`,
  }
  return canvas
}

/** The engine wants it at once, which sharp cannot do. */
function encodePng(rgba: Uint8Array, width: number, height: number): Buffer {
  const uint32 = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
  const chunk = (type: string, data: Buffer) => {
    const body = Buffer.concat([Buffer.from(type), data])
    return Buffer.concat([uint32(data.length), body, uint32(crc32(body))])
  }
  const noFilter = Buffer.of(0)
  const rows = Array.from({ length: height }, (_, row) => [
    noFilter,
    rgba.subarray(row * width * 4, (row + 1) * width * 4),
  ])
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), Buffer.of(8, 6, 0, 0, 0)])),
    chunk('IDAT', deflateSync(Buffer.concat(rows.flat()))),
    chunk('IEND', Buffer.alloc(0)),
  ])
}
