const PROMPT = /^ ?(?:(?:[\w.-]+@[\w.-]+(?::\S*)?)?\$|PS(?: [^>]*)?>|>>>) /
const SESSION_LANGUAGES = ['console', 'shell-session', 'shellsession']

/** The commands of a terminal session, without prompts and output. Any other code is returned as it is. */
export function withoutPrompts(code: string, language: string | undefined): string {
  const lines = code.split('\n')
  const candidates = SESSION_LANGUAGES.includes(language ?? '') ? lines : lines.slice(0, 1)
  if (!candidates.some((line) => PROMPT.test(line))) return code
  const commands: string[] = []
  let isContinued = false
  let hereDocumentEnd: string | undefined
  for (const line of lines) {
    const isPythonBody = line.startsWith('... ') && code.startsWith('>>>')
    if (hereDocumentEnd !== undefined) {
      commands.push(line)
      if (line.trim() === hereDocumentEnd) hereDocumentEnd = undefined
    } else if (isContinued || isPythonBody || PROMPT.test(line)) {
      commands.push(line.replace(isContinued || isPythonBody ? /^(?:>|\.\.\.) / : PROMPT, ''))
      isContinued = /(?:\\| `|&&|\|)$/.test(line)
      hereDocumentEnd = /(?<!<)<<-? ?['"]?([a-z_]\w*)/i.exec(line)?.[1]
    }
  }
  return commands.join('\n')
}
