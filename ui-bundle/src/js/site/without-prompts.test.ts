import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { withoutPrompts } from './without-prompts'

describe('withoutPrompts', () => {
  it.each([
    ['drops prompts and output', '$ a\nout\nme@host:~$ b', 'a\nb'],
    ['keeps a continued command', '$ a \\\n  --b\nout', 'a \\\n  --b'],
    ['keeps a here-document', "$ cat <<'END'\n$ text\nEND\nout", "cat <<'END'\n$ text\nEND"],
    ['keeps an open quote', '$ git commit -m "a\n\nb"\n[main 1] a', 'git commit -m "a\n\nb"'],
    ['drops the second prompt', "$ echo 'a\n> b'\na\nb", "echo 'a\nb'"],
    ['keeps a loop', '$ for i in a b; do\n>   echo $i\n> done\na\n> b', 'for i in a b; do\n  echo $i\ndone'],
    ['keeps a here-document with prompts', '$ cat <<END\n> text\n> END\ntext', 'cat <<END\ntext\nEND'],
    ['drops output that starts like a prompt', '$ npm test\n> a@1 test\n% Total\n>>> x\n# Heading\nText', 'npm test'],
    ['takes an apostrophe for none', "$ ls # it's here\na\n$ echo it's\nout", "ls # it's here\necho it's"],
    ['keeps a comment as one', '# Install it\n$ a\nout\n# then run it\n$ b', '# Install it\na\n# then run it\nb'],
    ['knows PowerShell', 'PS C:\\> dir\nout', 'dir'],
    ['knows Python', '>>> if a:\n...     b\nout', 'if a:\n    b'],
  ])('%s', (_, session, commands) => {
    for (const language of [undefined, 'console']) expect(withoutPrompts(session, language)).toBe(commands)
  })

  it('knows the prompts of root, of a host and of an environment in a session', () => {
    expect(withoutPrompts('# apt update\nout\n[me@host ~]$ b\n(venv) $ c', 'console')).toBe('apt update\nb\nc')
  })

  it('returns a session with comments and no prompt as it is', () => {
    expect(withoutPrompts('# install it\nnpm install', 'console')).toBe('# install it\nnpm install')
  })

  it('gives back any commands as they were typed, whatever they print', async () => {
    const command = fc.constantFrom(
      'ls',
      'a "b\nc"',
      "a 'b\n\nc'",
      'a \\\n  b',
      'a |\nb',
      'if a; then\nb\nfi',
      'f() {\na\n}',
      'a <<E\n"\nE',
    )
    const output = fc.array(fc.constantFrom('out', '', "it's", '"', 'done', '  % Total'))
    await fc.assert(
      fc.property(fc.array(fc.tuple(command, output), { minLength: 1 }), fc.constantFrom('', '> '), (steps, next) => {
        const session = steps.flatMap(([typed, lines]) => [`$ ${typed.replaceAll('\n', `\n${next}`)}`, ...lines])
        expect(withoutPrompts(session.join('\n'), 'console')).toBe(steps.map(([typed]) => typed).join('\n'))
      }),
    )
  })

  it('returns code that does not start with a prompt as it is', async () => {
    await fc.assert(
      fc.property(fc.array(fc.constantFrom('$ a', '$b = 1', '', '> c')), (lines) => {
        const code = ['$a = 1', ...lines].join('\n')
        expect(withoutPrompts(code, 'php')).toBe(code)
      }),
    )
  })
})
