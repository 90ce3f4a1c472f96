import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { attempt } from './fault'
import { readPrintWidth } from './read-sizes'

it('readPrintWidth gives a plain CSS length or a message, for any text', async () => {
  const soup = fc
    .array(fc.constantFrom('1', '0', '.', '99999999999', ' ', 'px', 'CM', '%', 'iw', ';', '"', '-', 'e'))
    .map((tokens) => tokens.join(''))
  await fc.assert(
    fc.property(soup, fc.constantFrom('pdfwidth', 'scaledwidth'), (typed, name) => {
      const messages = []
      const width = attempt(
        () => readPrintWidth({ [name]: typed }, { width: 200, height: 100 }),
        (message) => messages.push(message),
      )
      expect(messages[0] ?? width).toMatch(messages.length ? name : /^[\d.e+-]+(?:p[tx]|cm|%)$/)
    }),
  )
})
