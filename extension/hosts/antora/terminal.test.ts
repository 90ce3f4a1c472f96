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

it.each([
  [false, 11_000, [expect.stringMatching(/^antora-figures: Work: 1 of 2 so far\. .* keep \/cache between builds/)]],
  [false, 9000, []],
  [true, 11_000, []],
])('with no terminal and quiet %s, work of %i ms explains itself as %j', async (quiet, duration, lines) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] })
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  const terminal = new Terminal({ runtime: { quiet }, env: { IS_TTY: 'false' } }, {}, '/cache')
  const waiting = terminal.waitFor('Work', [Promise.resolve(), new Promise((done) => setTimeout(done, duration))])
  await vi.advanceTimersByTimeAsync(60_000)
  await waiting
  const written = write.mock.calls.map(([text]) => text)
  write.mockRestore()
  vi.useRealTimers()
  expect(written).toEqual(lines)
})
