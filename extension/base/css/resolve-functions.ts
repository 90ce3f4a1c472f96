import { CSS_TOKENS, tokenizeCss } from '../parsers'

/** Custom properties may refer to each other in a circle. */
const MAX_DEPTH = 8

interface Call {
  /** In lower case, with its bracket. */
  name: string
  /** The text before the call. */
  before: string
  values: string[]
}

/**
 * Puts the light colour in place of each `light-dark()`, and a value in place of each `var()`.
 * `css` is a style sheet, a list of declarations or one value.
 */
export function resolveFunctions(css: string, variables: ReadonlyMap<string, string>, depth = 0): string {
  if (depth > MAX_DEPTH || !/light-dark\(|var\(/i.test(css)) return css
  const open: Call[] = []
  let text = ''
  tokenizeCss(css, (type, start, end) => {
    const typed = css.slice(start, end)
    const call = open.at(-1)
    if (type === CSS_TOKENS.Function || type === CSS_TOKENS.LeftParenthesis) {
      open.push({ name: typed, before: text, values: [] })
      text = ''
    } else if (call && type === CSS_TOKENS.Comma) {
      call.values.push(text)
      text = ''
    } else if (call && type === CSS_TOKENS.RightParenthesis) {
      open.pop()
      text = call.before + valueOf(call.name, [...call.values, text], variables, depth)
    } else text += typed
  })
  return open.length > 0 ? css : text
}

function valueOf(name: string, values: string[], variables: ReadonlyMap<string, string>, depth: number): string {
  const [first = '', ...rest] = values
  if (name.toLowerCase() === 'light-dark(') return first.trim()
  if (name.toLowerCase() !== 'var(') return `${name}${values.join()})`
  const value = variables.get(first.trim())
  return value === undefined ? rest.join().trim() || 'inherit' : resolveFunctions(value, variables, depth + 1)
}
