import Asciidoctor from '@asciidoctor/core'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { undoSubstitutions } from './undo-substitutions'

const asciidoctor = Asciidoctor()

it('undoSubstitutions gives back what Asciidoctor was given', async () => {
  const word = fc.constantFrom(
    'a->b',
    'a<-b',
    '=>',
    '(C)',
    '(TM)',
    "it's",
    'so...',
    'a--b',
    'R&D',
    '<b>',
    '*bold*',
    '_it_',
    '`code`',
    'x^2^',
  )
  await fc.assert(
    fc.property(fc.array(word), (words) => {
      const typed = ['Start', ...words].join(' ')
      expect(undoSubstitutions(asciidoctor.convert(typed, { doctype: 'inline' }))).toBe(typed)
    }),
  )
})
