import { childElements, findAncestor, Markup, type Node } from '../../../extension/base/html/markup'

/**
 * Numbers and highlights the lines of listings, by the roles that the extension makes of `linenums`, `start` and
 * `highlight`. The stylesheet paints the numbers, so they are neither copied nor indexed.
 */
export function markLines(article: Markup): void {
  for (const pre of article.named('pre')) {
    const roles = findAncestor(pre, ({ tag }) => tag.hasClass('listingblock'))?.tag.classes ?? []
    const valueOf = (prefix: string) => roles.find((role) => role.startsWith(prefix))?.slice(prefix.length)
    const first = roles.includes('linenums') ? Number(valueOf('linenums-from-') ?? 1) : undefined
    const highlighted = valueOf('highlight-lines-')?.split('-').map(Number) ?? []
    if (first === undefined && highlighted.length === 0) continue
    const code = childElements(pre).find(({ name, start }) => name === 'code' && start === pre.content.start)
    article.rewrite((code ?? pre).content, (html) => wrapLines(splitLines(html), first, highlighted))
  }
}

function wrapLines(lines: readonly string[], first: number | undefined, highlighted: readonly number[]): string {
  const width = String((first ?? 0) + lines.length - 1).length
  return lines
    .map((line, index) => {
      const classes = highlighted.includes(index + 1) ? 'code-line is-highlighted' : 'code-line'
      const number = first === undefined ? '' : ` data-line="${String(first + index).padStart(width)}"`
      return `<span class="${classes}"${number}><span>${line}</span></span>`
    })
    .join('\n')
}

/** Each line closes the elements that are open at its end, and the next opens them again. */
export function splitLines(html: string): string[] {
  const code = new Markup(html)
  const linesOf = (nodes: readonly Node[]): string[] => {
    const lines = ['']
    for (const node of nodes) {
      const [first = '', ...others] = linesOfNode(node)
      lines.push((lines.pop() ?? '') + first, ...others)
    }
    return lines
  }
  const linesOfNode = (node: Node): string[] => {
    if (node.kind === 'text') return node.content.split('\n')
    const inner = node.kind === 'element' ? linesOf(node.children) : []
    if (node.kind !== 'element' || inner.length === 1) return [code.slice(node)]
    const opening = code.slice(node.tag)
    const reopening = node.tag.remove('id').toString()
    return inner.map((line, index) => `${index === 0 ? opening : reopening}${line}</${node.name}>`)
  }
  return linesOf(code.children)
}
