export interface CompactForm {
  figure: { label: string } | { id: string }
  /** With `;` between them. */
  regions: string
  /** The line's other attributes, as an attribute list. */
  otherAttributes: string
}

const QUOTED_ID = /(?<=^|,)\s*id\s*=\s*(["'])(.*?)\1\s*(?:,|$)/
const BARE = /^(?:#|id\s*=\s*)?(.*?)(,\s*[a-z][\w-]*\s*=.*)?$/is
const LABEL = /^[\p{L}\p{M}\p{N}_:.-]+$/u

export function isLabel(text: string, prefix: string): boolean {
  return text.startsWith(prefix) && LABEL.test(text)
}

/** Reads what stands between the brackets of an attribute line, if that is a list's label and regions. */
export function parseCompactForm(attributeList: string, prefix: string): CompactForm | undefined {
  if (!attributeList.includes(prefix)) return undefined
  const quoted = QUOTED_ID.exec(attributeList)
  const fromId = quoted && parseValue(quoted[2] ?? '', prefix)
  if (fromId) {
    const before = attributeList.slice(0, quoted.index) || ','
    return { ...fromId, otherAttributes: before + attributeList.slice(quoted.index + quoted[0].length) }
  }
  const [, value = '', otherAttributes = ''] = BARE.exec(attributeList) ?? []
  const bare = parseValue(value, prefix)
  return bare && { ...bare, otherAttributes }
}

function parseValue(value: string, prefix: string): Omit<CompactForm, 'otherAttributes'> | undefined {
  const [label, afterLabel] = cutAtSemicolon(value)
  if (afterLabel === undefined || !isLabel(label, prefix)) return undefined
  const [id, afterId] = cutAtSemicolon(afterLabel)
  if (label === prefix && afterId !== undefined && LABEL.test(id)) return { figure: { id }, regions: afterId }
  return { figure: { label }, regions: afterLabel }
}

function cutAtSemicolon(text: string): [string, string | undefined] {
  const index = text.indexOf(';')
  return index < 0 ? [text, undefined] : [text.slice(0, index).trim(), text.slice(index + 1)]
}
