/** A quoted string, an escaped sign, a comment, the start of a here-document, an operator, or a word. */
const TOKEN =
  /'[^']*'|"(?:\\[^]|[^"\\])*"|\\[^]|(?<!\S)#.*|(?<!<)<<-? ?(['"]?)([a-z_]\w*)\1|[;&|(){}\n'"\\]|[^\s;&|(){}'"\\]+/gi
const OPENS = /^(?:if|for|while|until|case|select)$/
const CLOSES = /^(?:fi|done|esac)$/
/** A new command starts after these. */
const LEADS = /^(?:[;&|({\n]|then|do|else)$/

/** Whether a shell would wait for more of `command`, and for what. */
export function whatIsOpen(command: string): 'text' | 'command' | undefined {
  let rest = command
  let depth = 0
  let brackets = 0
  let last = '\n'
  const documents: string[] = []
  const tokens = new RegExp(TOKEN)
  for (let match = tokens.exec(rest); match; match = tokens.exec(rest)) {
    const [token, , documentEnd] = match
    if (token === "'" || token === '"') return 'text'
    if (documentEnd) documents.push(documentEnd)
    if (LEADS.test(last)) depth += Number(OPENS.test(token)) - Number(CLOSES.test(token))
    // The patterns of a `case` close brackets that nothing opened.
    brackets = Math.max(0, brackets + Number(/^[({]$/.test(token)) - Number(/^[)}]$/.test(token)))
    if (!token.startsWith('#')) last = token
    for (const end of token === '\n' ? documents.splice(0) : []) {
      const lines = rest.slice(tokens.lastIndex).split('\n')
      const index = lines.findIndex((line) => line.trim() === end)
      if (index < 0) return 'text'
      rest = lines.slice(index + 1).join('\n')
      tokens.lastIndex = 0
    }
  }
  if (documents.length > 0) return 'text'
  return depth > 0 || brackets > 0 || last === '\\' || /(?: `|&&|\|)$/.test(command) ? 'command' : undefined
}
