import type { Element } from '@xmldom/xmldom'
import { quote } from '../../../base/text/phrases'
import type { Remark } from './drawing-job'

const RUNS_CODE = /^(?:script|foreignObject|iframe|embed|object|animate|set)$/i
const SCRIPT_SCHEME = /^(?:javascript|vbscript|data|blob):/i

/** Takes out of a drawing whatever could run in a reader's browser. */
export function disarm(root: Element): Remark[] {
  const removed = new Set<string>()
  for (const element of [root, ...root.getElementsByTagName('*')]) {
    if (RUNS_CODE.test(element.localName ?? '')) {
      element.parentNode?.removeChild(element)
      removed.add(`the element ${quote(element.tagName)}`)
    }
    for (const { name, localName, value } of [...element.attributes]) {
      // A browser passes over spaces and control characters in a scheme.
      const isScriptLink =
        localName === 'href' && element.localName !== 'image' && SCRIPT_SCHEME.test(value.replace(/[\0- ]/g, ''))
      if (!isScriptLink && !/^on/i.test(name)) continue
      element.removeAttribute(name)
      removed.add(isScriptLink ? `the link ${quote(value)}` : `the attribute ${quote(name)}`)
    }
  }
  return Array.from(removed, (what) => ({ text: `${what} is left out, since it could run a script; remove it` }))
}
