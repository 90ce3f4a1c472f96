/** Adds `tags` at the end of a page's head, so that they are there before the first paint. */
export function addToHead(html: string, tags: string): string {
  // HTML lets a page leave out both tags.
  const found = html.search(/<\/head>|<body[\s>]/i)
  const position = found < 0 ? html.length : found
  return html.slice(0, position) + tags + html.slice(position)
}

/** Adds `tags` at the end of a page's body. */
export function addToBody(html: string, tags: string): string {
  const position = [...html.matchAll(/<\/body\s*>/gi)].at(-1)?.index ?? html.length
  return html.slice(0, position) + tags + html.slice(position)
}
