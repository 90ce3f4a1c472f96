import { expect, it, vi } from 'vitest'
import { Terminal } from './terminal'

it.each([
  [false, ['Work: 1 of 2', 'Work: 2 of 2', '']],
  [true, []],
])('long work shows its progress unless quiet is true (%s)', async (quiet, lines) => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  const now = vi.spyOn(performance, 'now').mockReturnValueOnce(0).mockReturnValue(1000)
  await new Terminal({ runtime: { quiet }, env: { IS_TTY: 'true' } }, {}).waitFor('Work', [
    Promise.resolve(),
    Promise.resolve(),
  ])
  const written = write.mock.calls.map(([text]) => text.slice('\r\x1b[K'.length))
  for (const spy of [write, now]) spy.mockRestore()
  expect(written).toEqual(lines)
})
