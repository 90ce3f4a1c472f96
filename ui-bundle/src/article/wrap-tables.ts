/** Puts each table in an element that can scroll. A floated one is left out, as the wrapper would end its float. */
export function wrapTables(html: string): string {
  const isWrapped: boolean[] = []
  return html.replace(/<table\b[^<>]*>|<\/table>/g, (tag) => {
    if (tag.startsWith('</')) return isWrapped.pop() ? `${tag}</div>` : tag
    const classes = /\bclass="([^"]*)"/.exec(tag)?.[1]?.split(' ') ?? []
    const shouldWrap = classes.includes('tableblock') && !classes.includes('left') && !classes.includes('right')
    isWrapped.push(shouldWrap)
    return shouldWrap ? `<div class="table-scroll">${tag}` : tag
  })
}
