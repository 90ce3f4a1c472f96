import { shellWord } from '../../base/text/shell-word'

/** The commands that mend the image at `path` and its regions file, as messages give them. */
export function commandsFor(path: string): Record<'edit' | 'follow' | 'redact', string> {
  const command = (words: string) => `npx antora-figures ${words} ${shellWord(path)}`
  return { edit: command('edit'), follow: command('follow --write'), redact: command('redact --write') }
}
