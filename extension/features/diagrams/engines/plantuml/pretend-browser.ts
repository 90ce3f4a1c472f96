import { DOMImplementation, DOMParser, XMLSerializer, type Element } from '@xmldom/xmldom'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'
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

/** Runs a script of `@plantuml/core`, with `extras` as further globals, and gives what it returns. */
export type RunScript = (source: string, filename: string, extras?: object) => unknown

/**
 * Gives `@plantuml/core` the globals that it expects of a browser. They are parameters of its scripts, because the
 * libraries of other engines in this process would take a global `window` for a real browser's.
 */
export function pretendBrowser({ onLayout, onPixels }: Watchers): RunScript {
  const window = {
    document: createDocument(onPixels),
    PLANTUML_STDLIB_LOADER(name: string, onLoad: () => void, onError: () => void) {
      if (BUNDLED_FILES.includes(name)) runBundled(name).then(onLoad, onError)
      else if (name === 'c4.min.js') installC4(window).then(onLoad, onError)
      else onError()
    },
  }
  const ignore = () => undefined
  const globals = {
    window,
    globalThis: window,
    document: window.document,
    DOMParser,
    XMLSerializer,
    Viz: { instance: () => watchGraphviz(onLayout) },
    // The engine narrates each step.
    console: { log: ignore, info: ignore, warn: ignore, error: ignore },
  }

  const run: RunScript = (source, filename, extras) => {
    const all = { ...globals, ...extras }
    return Reflect.apply(compileFunction(source, Object.keys(all), { filename }), undefined, Object.values(all))
  }

  async function runBundled(name: string): Promise<void> {
    const filename = require.resolve(`@plantuml/core/${name}`)
    run(await readFile(filename, 'utf8'), filename)
  }

  return run
}

function createDocument(onPixels: Watchers['onPixels']): object {
  const document = new DOMImplementation().createDocument(null, 'html')
  const createElement = document.createElement.bind(document)
  Object.assign(Object.getPrototypeOf(document.documentElement) as object, { style: {}, getBBox })
  return Object.assign(document, {
    body: document.documentElement,
    createElement: (name: string) => (name === 'canvas' ? createCanvas(onPixels) : createElement(name)),
  })
}

async function watchGraphviz(onLayout: Watchers['onLayout']) {
  const viz = await loadGraphviz()
  return {
    renderString(graph: string, options: object) {
      const svg = viz.renderString(graph, options)
      onLayout(graph, svg)
      return svg
    },
  }
}

/** Of the standard library, the package's build takes this one out of the jar. */
async function installC4(window: object): Promise<void> {
  const { files, info } = JSON.parse(
    await readFile(join(PACKAGE_ROOT, 'build', 'plantuml', 'c4.json'), 'utf8'),
  ) as Record<string, object>
  Object.assign(window, {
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
