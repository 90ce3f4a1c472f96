import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { numbersOfItems } from './numbers-of-items'

const itemsOf = (texts, numbers) => texts.map((text, index) => ({ text, numbering: { list: { numbers }, index } }))

describe('the painted numbers of items', () => {
  it.each([
    ['are those that the list shows', ['Save', 'Open (see 1)'], ['4', '5'], [[4], [5]]],
    ['are none for Roman numbers', ['Save', 'Open'], ['i', 'ii'], [[], []]],
    [
      'are those that bullets start with',
      ['(2) Save', '1 - Open', '3 · Close', 'More'],
      undefined,
      [[2], [1], [3], []],
    ],
    ['are those that steps mention', ['Press Save (3)', 'Fill in (1) and (2)'], ['1', '2'], [[3], [1, 2]]],
    ['are not one that a single step mentions', ['A', 'B', 'As in (1)'], ['1', '2', '3'], [[1], [2], [3]]],
    ['are not amounts or arguments', ['2 columns', 'Call get(7)'], ['1', '2'], [[1], [2]]],
  ])('%s', (_, texts, shown, numbers) => {
    expect(numbersOfItems(itemsOf(texts, shown))).toEqual({ numbers, alphabet: 'digits', isGuess: false })
  })

  it('are a guess for plain bullets', () => {
    expect(numbersOfItems(itemsOf(['Save', 'Open']))).toMatchObject({ numbers: [[1], [2]], isGuess: true })
  })

  it.each([
    [
      ['Save', 'Open'],
      ['b', 'c'],
    ],
    [['(B) Save', 'Open it (C)'], undefined],
  ])('are letters for %j and %j', (texts, shown) => {
    expect(numbersOfItems(itemsOf(texts, shown))).toEqual({ numbers: [[2], [3]], alphabet: 'letters', isGuess: false })
  })

  it('are found before any text', async () => {
    const form = fc.constantFrom('(#) ', '#. ', '#: ', '[#] ', '# – ')
    await fc.assert(
      fc.property(fc.integer({ min: 1, max: 99 }), form, fc.string(), (number, typed, text) => {
        expect(numbersOfItems(itemsOf([typed.replace('#', number) + text])).numbers).toEqual([[number]])
      }),
    )
  })
})
