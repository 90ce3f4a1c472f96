import { whatIsOpen } from './shell-command'

const SHELL_PROMPT = /^ ?(?:\([\w.-]+\) )?(?:(?:[\w.-]+@[\w.-]+(?::\S*)?|\[[\w.-]+@[^\]]+\])[$#%]|\$|PS(?: [^>]*)?>) /
const PYTHON_PROMPT = /^>>> /
/** Only in a session are these prompts. */
const ZSH_PROMPT = /^% /
const ROOT_PROMPT = /^# /
const SESSION_LANGUAGES = ['console', 'shell-session', 'shellsession']
/** What a shell shows before each further line of a command. */
const NEXT_PROMPT = /^(?:>>?|\.\.\.|\w*(?:quote|heredoc)>)(?: |$)/
/** After a `#`, this is more likely root's command than a comment: it has an option or a path, or is a well-known one. */
const LIKE_A_COMMAND =
  /^# (?:[a-z./]\S*(?: \S+)*? (?:--?\w|\.?\/)|\.?\/|(?:apk|apt|apt-get|cat|chmod|chown|cp|dnf|docker|exit|ln|ls|make|mkdir|mount|mv|passwd|reboot|rm|service|systemctl|useradd|yum|zypper)(?: |$))/

/** The commands of a terminal session as they were typed, without prompts and output. Any other code is returned as it is. */
export function withoutPrompts(code: string, language: string | undefined): string {
  const lines = code.split('\n')
  const isSession = SESSION_LANGUAGES.includes(language ?? '')
  const start = lines.find((line) => (isSession ? promptOf(line, true) : !ROOT_PROMPT.test(line)))
  const prompt = start === undefined ? undefined : promptOf(start, isSession)
  if (!prompt) return code

  const typed: string[] = []
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? ''
    const isRoot = isSession && LIKE_A_COMMAND.test(line)
    const own = [prompt === ROOT_PROMPT ? SHELL_PROMPT : prompt, ...(isRoot ? [ROOT_PROMPT] : [])].find((it) =>
      it.test(line),
    )
    // A comment is typed if a command comes next, and is else a part of some output.
    const next = lines.slice(index).find((other) => !ROOT_PROMPT.test(other) || LIKE_A_COMMAND.test(other))
    if (!own && ROOT_PROMPT.test(line) && next !== undefined && promptOf(next, isSession)) typed.push(line)
    if (!own) continue
    const command = [line.replace(own, '')]
    command.push(...furtherLines(command[0] ?? '', lines.slice(index + 1), own))
    typed.push(...command)
    index += command.length - 1
  }
  return typed.join('\n')
}

function promptOf(line: string, isSession: boolean): RegExp | undefined {
  if (isSession && LIKE_A_COMMAND.test(line)) return ROOT_PROMPT
  return [SHELL_PROMPT, PYTHON_PROMPT, ...(isSession ? [ZSH_PROMPT] : [])].find((prompt) => prompt.test(line))
}

/** Those of the `following` lines that belong to the command which starts with `first`. */
function furtherLines(first: string, following: readonly string[], prompt: RegExp): string[] {
  const lines: string[] = []
  // Either each further line has the shell's second prompt, or none has.
  const hasPrompts = NEXT_PROMPT.test(following[0] ?? '')
  for (const line of following) {
    const open = prompt === PYTHON_PROMPT ? line.startsWith('...') : whatIsOpen([first, ...lines].join('\n'))
    if (!open || (hasPrompts && !NEXT_PROMPT.test(line)) || (open === 'command' && prompt.test(line))) return lines
    lines.push(hasPrompts ? line.replace(NEXT_PROMPT, '') : line)
  }
  // A quote that nothing closes is an apostrophe, and what follows it is output.
  return !hasPrompts && whatIsOpen([first, ...lines].join('\n')) === 'text' ? [] : lines
}
