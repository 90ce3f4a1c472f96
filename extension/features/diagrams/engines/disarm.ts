import type { Element } from '@xmldom/xmldom'
import { mayLoadFile } from '../../../base/css/urls'
import { elementsOf } from '../../../base/html/xml-elements'
import { quote } from '../../../base/text/phrases'
import type { Remark } from './drawing-job'

const RUNS_CODE = /^(?:script|foreignObject|iframe|embed|object|animate|set|meta|base|form)$/i
const SCRIPT_SCHEME = /^(?:javascript|vbscript|data|blob):/i
const NAMES_FILE = /^(?:href|src|srcset|poster|background)$/i
const IS_EMBEDDED = /^(?:$|#|data:(?:image\/|application\/font-woff;))/i
const TAKES_CSS = /^(?:style|fill|stroke|filter|mask|clip-path|cursor|marker.*)$/i

/** Takes out of a drawing whatever could run in a reader's browser, or have it load a file. */
export function disarm(root: Element): Remark[] {
  const texts = new Set<string>()
  const say = (what: string, danger: string) => texts.add(`${what} is left out, since it could ${danger}; remove it`)
  for (const element of elementsOf(root)) {
    const danger = dangerOfElement(element)
    if (danger) {
      element.parentNode?.removeChild(element)
      say(`the element ${quote(element.tagName)}`, danger)
    }
    for (const { name, localName, value } of [...element.attributes]) {
      const isAddress = NAMES_FILE.test(localName ?? '')
      const isLink = isAddress && element.localName === 'a'
      // A browser passes over spaces and control characters in a scheme.
      const address = value.replace(/[\0- ]/g, '')
      const runs = isLink ? SCRIPT_SCHEME.test(address) : /^on/i.test(name)
      const loads = isAddress ? !isLink && !IS_EMBEDDED.test(address) : TAKES_CSS.test(name) && loadsFile(value)
      if (!runs && !loads) continue
      element.removeAttribute(name)
      say(
        isAddress ? `the link ${quote(value)}` : `the attribute ${quote(name)}`,
        runs ? 'run a script' : 'load a file',
      )
    }
  }
  return Array.from(texts, (text) => ({ text }))
}

function dangerOfElement(element: Element): string | undefined {
  const name = element.localName ?? ''
  // This is how Mermaid moves the dashes of an edge.
  if (name === 'animate' && element.getAttribute('attributeName') === 'stroke-dashoffset') return undefined
  if (RUNS_CODE.test(name)) return 'run a script'
  return /^style$/i.test(name) && loadsFile(element.textContent ?? '') ? 'load a file' : undefined
}

/** Without a bracket or an at-rule, CSS names no file. That spares the plain colours of a drawing from being parsed. */
function loadsFile(css: string): boolean {
  return /[(@]/.test(css) && mayLoadFile(css, (url) => IS_EMBEDDED.test(url.trim()))
}
