const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`
/** Regions that lack their quotes run on to the next attribute. */
const BARE = String.raw`.*?(?=\s*,\s*[a-z][\w-]*\s*=|\]\s*$)`

/** In a line or a list with its square brackets. */
export function findAttribute(
  line: string,
  name: string,
): { before: string; value: string; after: string } | undefined {
  const pattern = new RegExp(
    String.raw`(?<=[[,]\s*)${name}\s*=\s*(?:(${QUOTED})|(${BARE}))|(?<=[[,=]\s*)(?:${QUOTED})`,
    'g',
  )
  for (const { 0: whole, 1: quoted, 2: bare, index } of line.matchAll(pattern)) {
    const value = quoted?.slice(1, -1).replaceAll(`\\${quoted.charAt(0)}`, quoted.charAt(0)) ?? bare
    if (value !== undefined) return { before: line.slice(0, index), value, after: line.slice(index + whole.length) }
  }
  return undefined
}

/** A list with its square brackets, in which one attribute has another value or is gone. All else stays as typed. */
export function withAttribute(list: string, name: string, value: string | undefined): string {
  const found = findAttribute(list, name)
  if (value === undefined) {
    if (!found) return list
    const { before, after } = found
    return after.startsWith(']') ? before.replace(/\s*,\s*$/, '') + after : before + after.replace(/^\s*,\s*/, '')
  }
  const attribute = formatAttribute(name, value)
  if (found) return found.before + attribute + found.after
  return list.replace(/\](?=\s*$)/, () => `${/^\[\s*\]/.test(list) ? '' : ','}${attribute}]`)
}

/** With quotes only where they are needed. */
export function formatAttribute(name: string, value: string): string {
  return `${name}=${/^[^\s,"'\]]+$/.test(value) ? value : inQuotes(value)}`
}

export function inQuotes(value: string): string {
  return `"${value.replaceAll('"', '\\"')}"`
}
