import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { withoutPrompts } from './without-prompts'

describe('withoutPrompts', () => {
  it.each([
    ['drops prompts and output', '$ a\nout\nme@host:~$ b', 'a\nb'],
    ['keeps a continued command', '$ a \\\n  --b\nout', 'a \\\n  --b'],
    ['keeps a here-document', "$ cat <<'END'\n$ text\nEND\nout", "cat <<'END'\n$ text\nEND"],
    ['knows PowerShell', 'PS C:\\> dir\nout', 'dir'],
    ['knows Python', '>>> if a:\n...     b\nout', 'if a:\n    b'],
  ])('%s', (_, session, commands) => {
    expect(withoutPrompts(session, undefined)).toBe(commands)
  })

  it('knows the prompts of root, of a host and of an environment in a session', () => {
    expect(withoutPrompts('# a\nout\n[me@host ~]$ b\n(venv) $ c', 'console')).toBe('a\nb\nc')
  })

  it('returns code that does not start with a prompt as it is', () => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom('$ a', '$b = 1', '', '> c')), (lines) => {
        const code = ['$a = 1', ...lines].join('\n')
        expect(withoutPrompts(code, 'php')).toBe(code)
      }),
    )
  })
})
