/** What holds no structure, or else one character. An entity counts, since it ends in a semicolon. */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\\.|&#?\w+;|<!\[CDATA\[|\]\]>|[^]/g
const HOLDS_RULES = /^@(?:media|supports|layer|container)\b/i
const PSEUDO_ELEMENT_OR_END = /::|:(?:before|after|first-l(?:ine|etter))\b|\s*$/

/** Makes each rule of a style sheet hold only for elements that match `scope`, with the specificity that it had. */
export function scopeCss(css: string, scope: string): string {
  const limit = (selector: string) =>
    selector.replace(/:root\b/g, ':is(svg:not(svg *), :root)').replace(PSEUDO_ELEMENT_OR_END, `:where(${scope})$&`)
  /** For each open block, whether it holds rules. */
  const blocks: boolean[] = []
  let [output, pending, brackets] = ['', '', 0]
  for (const [token] of css.matchAll(TOKEN)) {
    if (token.startsWith('/*')) continue
    if (/^[([]$/.test(token)) brackets++
    else if (/^[)\]]$/.test(token)) brackets = Math.max(0, brackets - 1)
    const isAmongRules = blocks.at(-1) ?? true
    const isSelector = isAmongRules && !pending.trimStart().startsWith('@')
    const endsSelector = isSelector && (token === '{' || token === ',')
    if (brackets > 0 || !(endsSelector || /^(?:[{};]|<!\[CDATA\[)$/.test(token))) {
      pending += token
      continue
    }
    if (token === '{') blocks.push(isAmongRules && HOLDS_RULES.test(pending.trimStart()))
    else if (token === '}') blocks.pop()
    output += (endsSelector ? limit(pending) : pending) + token
    pending = ''
  }
  return output + pending
}
