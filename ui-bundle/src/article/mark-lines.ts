const LISTING =
  /(<div [^<>]*?class="listingblock ([^"]*\b(?:linenums|highlight-lines-)[^"]*)"[^]*?<pre[^<>]*>(?:<code[^<>]*>)?)([^]*?)(?=(?:<\/code>)?<\/pre>)/g

/**
 * Numbers and highlights the lines of listings, by the roles that the extension makes of `linenums`, `start` and
 * `highlight`. The stylesheet paints the numbers, so they are neither copied nor indexed.
 */
export function markLines(html: string): string {
  if (!/linenums|highlight-lines-/.test(html)) return html
  return html.replace(LISTING, (_, opening: string, roles: string, code: string) => {
    const first = /\blinenums\b/.test(roles) ? Number(/\blinenums-from-(\d+)/.exec(roles)?.[1] ?? 1) : undefined
    const highlighted = /\bhighlight-lines-([\d-]+)/.exec(roles)?.[1]?.split('-').map(Number) ?? []
    const lines = splitLines(code)
    const width = String((first ?? 0) + lines.length - 1).length
    const marked = lines.map((line, index) => {
      const classes = highlighted.includes(index + 1) ? 'code-line is-highlighted' : 'code-line'
      const number = first === undefined ? '' : ` data-line="${String(first + index).padStart(width)}"`
      return `<span class="${classes}"${number}><span>${line}</span></span>`
    })
    return opening + marked.join('\n')
  })
}

/** Each line closes the elements that are open at its end, and the next opens them again. */
export function splitLines(html: string): string[] {
  const open: { name: string; tag: string }[] = []
  const lines = ['']
  for (const [token, slash, name] of html.matchAll(/<(\/?)([a-z][\w-]*)[^<>]*>|\n|<?[^<\n]*/g)) {
    if (token === '\n') {
      lines.push(`${lines.pop() ?? ''}${open.reduce((ends, element) => `</${element.name}>${ends}`, '')}`)
      lines.push(open.map(({ tag }) => tag.replace(/ id="[^"]*"/, '')).join(''))
      continue
    }
    if (slash) open.pop()
    else if (name && !/^(?:br|img|wbr)$/.test(name)) open.push({ name, tag: token })
    lines.push((lines.pop() ?? '') + token)
  }
  return lines
}
