import { decodeHTML } from '../../../../base/parsers'
import { measureText } from '../../../../base/text/measure-text'
import { itemsOf } from './check-size'

/** In pixels: WaveDrom's 11 points. */
const NAME_SIZE = 14.67

/**
 * WaveDrom counts the tags in a name as letters, and a name that is a list as nothing. But it takes a width that comes
 * with the name. `parse` is its own reader of those tags.
 */
export function measureNames(signals: unknown, parse: (text: string) => unknown[]): void {
  for (const signal of itemsOf(signals)) {
    const { name } = signal
    const tree = typeof name === 'string' && name.includes('<') ? ['tspan', {}, ...parse(name)] : name
    if (!Array.isArray(tree)) continue
    signal.name = Object.assign(tree, { textWidth: measureText(decodeHTML(wordsOf(tree)), { size: NAME_SIZE }) })
  }
}

/** An element is a list of its name, its attributes and what it holds. */
function wordsOf(node: unknown): string {
  if (Array.isArray(node)) return node.slice(1).map(wordsOf).join('')
  return typeof node === 'string' || typeof node === 'number' ? String(node) : ''
}
