import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { findMatches } from './find-matches'
import { fold } from './fold'

const foundIn = (text, ...terms) => findMatches(text, [terms]).map(({ start, end }) => text.slice(start, end))

it.each([
  ['pool', 'worker_pool_size, spool, pools', ['pool']],
  ['raw', 'fetchRawInvoice draw RAW', ['Raw', 'RAW']],
  ['parser', 'XMLParser', ['Parser']],
  ['url', 'URLs and URLEncoder', ['URL']],
  ['timeout', 'server.http.timeout a::timeout (timeout) --timeout', Array(4).fill('timeout')],
  ['freebsd', 'Linux/FreeBSD', ['FreeBSD']],
  ['permissio*', 'Permissions, setPermissionMask', ['Permissions', 'Permission']],
  ['cafe', 'Café CAFÉ cafés', ['Café', 'CAFÉ']],
  ['c++', 'C, C++ and libc++', ['C++']],
  ['設定', 'ユーザー設定を開く', ['設定']],
  ['*ool*', 'spools', ['ool']],
])('%s matches in "%s"', (term, text, matches) => {
  expect(foundIn(text, term)).toEqual(matches)
})

it('tells a word from a part of a longer name', () => {
  const wholes = findMatches('C, C++, C#, a.c, c_d (c).', [['c']]).map(({ isWhole }) => isWhole)
  expect(wholes).toEqual([true, false, false, false, false, true])
})

it('keeps every position, so that any word of any text is found where it stands', async () => {
  const word = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !/[\s*]/.test(text))
  await fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), word, (before, own) => {
      const text = `${before} ${own}`
      expect(fold(text)).toHaveLength(text.length)
      expect(findMatches(text, [[fold(own)]]).at(-1)?.end).toBe(text.length)
    }),
  )
})
