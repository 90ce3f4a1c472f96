import { createRequire } from 'node:module'
import * as fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { sourceOf } from '../../base/asciidoctor/opal/nodes'
import { locate } from './locate'

const asciidoctor = createRequire(import.meta.url)('@asciidoctor/core')()

/** The first line of each list item and cell. */
function thingsOf(source) {
  asciidoctor.LoggerManager.setLogger(asciidoctor.NullLogger.create())
  const document = asciidoctor.load(source)
  return [...document.findBy({ context: 'list_item' }), ...document.findBy({ context: 'table_cell' })].map((node) => ({
    form: 'text',
    text: sourceOf(node).split('\n')[0],
  }))
}

/** In `marked`, `@` stands before each thing. Gives where they are, and where they are found. */
function search(marked, read = (changed) => thingsOf(changed.get('page'))) {
  const source = marked.replaceAll('@', '')
  const things = thingsOf(source)
  const places = locate({ sources: new Map([['page', source]]), things, read }, things.keys())
  return {
    typed: Array.from(marked.matchAll(/@/g), ({ index }, count) => index - count),
    found: [...places.values()].map(({ offset }) => offset).sort((a, b) => a - b),
  }
}

describe('locate', () => {
  it.each([
    '[cols=2]\n|===\n|@Width |@See also: Height |@Height |@The other one\n|===',
    '[cols=3]\n|===\n|@2 2+|@a\na|@2 |@\\| |@a\n|===',
    '[cols=2]\n,===\n@a,"@""a"" b"\n"@a,b",@b\n,===',
    ':a: x\n\nifdef::a[]\n* @a\nendif::a[]\n* @a\n// a\n\n\n** @a\n\n----\n* a\n----',
  ])('finds each thing of %j', (marked) => {
    const { typed, found } = search(marked)
    expect(found).toEqual(typed)
  })

  it('finds each cell of any table, whatever words the others hold', async () => {
    const text = fc.array(fc.constantFrom('a', 'b', '1', ':', ',', '\\|', '"'), { minLength: 1, maxLength: 3 })
    const cell = fc.tuple(fc.constantFrom(' |', '\n|', ' s|', ' 1+|'), text)
    await fc.assert(
      fc.property(fc.array(cell, { minLength: 1, maxLength: 5 }), (cells) => {
        const body = cells.map(([separator, words]) => `${separator}@${words.join(' ')}`).join('')
        const { typed, found } = search(`[cols=1]\n|===\n${body.trim()}\n|===`)
        expect(found).toEqual(typed)
      }),
      { numRuns: 40 },
    )
  })

  it('does not read the page again for a text that stands once', () => {
    const read = vi.fn()
    expect(search('* @One\n* @Two', read).found).toEqual([2, 8])
    expect(read).not.toHaveBeenCalled()
  })
})
