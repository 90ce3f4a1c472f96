const PROMPT = /^ ?(?:\([\w.-]+\) )?(?:(?:[\w.-]+@[\w.-]+(?::\S*)?|\[[\w.-]+@[^\]]+\])[$#%]|\$|PS(?: [^>]*)?>|>>>) /
/** Outside a session, these start a comment. */
const BARE_PROMPT = /^[#%] /
const SESSION_LANGUAGES = ['console', 'shell-session', 'shellsession']

/** The commands of a terminal session, without prompts and output. Any other code is returned as it is. */
export function withoutPrompts(code: string, language: string | undefined): string {
  const lines = code.split('\n')
  const isSession = SESSION_LANGUAGES.includes(language ?? '')
  const prompt = isSession ? new RegExp(`${PROMPT.source}|${BARE_PROMPT.source}`) : PROMPT
  if (!(isSession ? lines : lines.slice(0, 1)).some((line) => prompt.test(line))) return code
  const commands: string[] = []
  let isContinued = false
  let hereDocumentEnd: string | undefined
  for (const line of lines) {
    const isPythonBody = line.startsWith('... ') && code.startsWith('>>>')
    if (hereDocumentEnd !== undefined) {
      commands.push(line)
      if (line.trim() === hereDocumentEnd) hereDocumentEnd = undefined
    } else if (isContinued || isPythonBody || prompt.test(line)) {
      commands.push(line.replace(isContinued || isPythonBody ? /^(?:>|\.\.\.) / : prompt, ''))
      isContinued = /(?:\\| `|&&|\|)$/.test(line)
      hereDocumentEnd = /(?<!<)<<-? ?['"]?([a-z_]\w*)/i.exec(line)?.[1]
    }
  }
  return commands.join('\n')
}
