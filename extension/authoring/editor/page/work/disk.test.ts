import { describe, expect, it } from 'vitest'
import { readDisk } from './disk'

/** Lists are apart by `|`. One may start with its line, as `a;b>`. A word in stars is the name of its item. */
function opened(page) {
  const lists = page.split('|').map((list) => ({
    line: /(\S*)>/.exec(list)?.[1].split(';') ?? [],
    texts: list.replace(/.*>/, '').trim().split(', '),
  }))
  const items = lists.flatMap(({ line, texts }, group) =>
    texts.map((text, at) => ({
      says: `item ${text}`,
      text,
      group,
      name: /\*(.*)\*/.exec(text)?.[1],
      slot: line[at] ?? '',
    })),
  )
  return { items, groups: lists, regions: [], revision: {} }
}

const through = (first, ...later) => {
  const start = readDisk(opened(first))
  return { start, end: later.reduce((disk, page) => readDisk(opened(page), disk), start) }
}

describe('an item after its page has changed', () => {
  it.each([
    ['one is put before it', ['A, B', 'X, A, B'], '- 0 1'],
    ['a list is put before it', ['A, B', 'X, Y | A, B'], '- - 0 1'],
    ['its list is split', ['A, B, C', 'C | A, B'], '2 0 1'],
    ['another says the same', ['A, Next, B, Next', 'B, Next, A, Next, X'], '2 3 0 1 -'],
    ['another list has its text', ['A, OK | B, OK', 'OK, B, X | A, Y, OK'], '3 2 - 0 - 1'],
    ['a twin is put beside it', ['A, Next, B', 'A, Next, Next, B'], '0 - - 2'],
    ['its twin is deleted', ['A, Next, Next, B', 'A, Next, B'], '0 - 3'],
    ['it is cut, and pasted later', ['A, B, C', 'A, C', 'A, C, B'], '0 2 1'],
    ['it names the same control in other words', ['A, Press *Save*', 'A, X, Then click *Save*'], '0 - 1'],
    ['a word of it is corrected', ['The list of opne files', 'The list of open files'], '0'],
    ['it names another control', ['Now you can click *Save*', 'Now you can click *Quit*'], '-'],
  ])('is known, or left alone, when %s', (_, pages, expected) => {
    const { start, end } = through(...pages)
    const places = end.items.map(({ key }) => start.items.findIndex((item) => item.key === key))
    expect(places.join(' ').replaceAll('-1', '-')).toBe(expected)
  })

  it.each([
    ['items move under the line', ['a;b> A, B', 'a;b> X, B, A'], ';b;a'],
    ['the line moves with them', ['a;b> A, B', 'x;b;a> X, B, A'], 'x;b;a'],
    ['only the line changes', ['a;b> A, B', 'b;a> A, B'], 'b;a'],
    ['the line is changed first', ['a;b> A, B', 'x;a;b> A, B', 'x;a;b> X, A, B'], 'x;a;b'],
    ['the line is changed afterwards', ['a;b> A, B', 'a;b> X, A, B', 'x;a;b> X, A, B'], 'x;a;b'],
    ['the line has a slot to spare', ['a;b> A', 'a;b> A, B'], 'a;b'],
    ['one is reworded', ['a;b;c> A, B, C', 'a;b;c> X, A, Y, C'], ';a;b;c'],
    ['one moves to another list', ['a;b> A, B | X', 'a;b> B | X, A'], 'b;;a'],
    ['a new list takes the line', ['a;b> A, B', 'a;b> X | A, B'], ';a;b'],
    ['the line is put on another list', ['a;b> A, B | X', 'a;b> X | A, B'], 'a;;'],
    ['the line is deleted', ['a;b> A, B', 'A, B'], ';'],
  ])('has the slot that is meant when %s', (_, pages, expected) => {
    expect(
      through(...pages)
        .end.items.map(({ meant }) => meant)
        .join(';'),
    ).toBe(expected)
  })
})
