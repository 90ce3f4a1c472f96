import { execSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { shellWord } from './shell-word'

it.each(['docs/a.png', 'é b.png', "it's $(echo x) `y` *&;.png"])('hands %j to a command as it is', (path) => {
  expect(execSync(`node -p "process.argv[1]" ${shellWord(path)}`, { encoding: 'utf8' }).trim()).toBe(path)
})

it('quotes for Windows, and keeps a name from being an option', () => {
  const words = ['docs\\a.png', 'a b.png', '-a.png'].map((path) => shellWord(path, 'win32'))
  expect(words).toEqual(['docs\\a.png', '"a b.png"', './-a.png'])
})
