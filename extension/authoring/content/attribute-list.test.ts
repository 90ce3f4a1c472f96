import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { findAttribute, withAttribute } from './attribute-list'

const values = fc.array(fc.constantFrom('a', ' b', ',', ';', '"', ']', 'box=c', '$&'), { minLength: 1 })
const others = fc.uniqueArray(fc.constantFrom('Alt', 'width=3', 'title="a, box=b]"', "role='x'"), { maxLength: 3 })

describe('an attribute of a list', () => {
  it('reads back as it was set, and leaves the list as it was when it is taken out', async () => {
    await fc.assert(
      fc.property(others, values, values, (own, first, second) => {
        const list = `[${own.join(',')}]`
        const changed = withAttribute(withAttribute(list, 'box', first.join('')), 'box', second.join(''))
        expect(findAttribute(changed, 'box').value).toBe(second.join(''))
        expect(withAttribute(changed, 'box', undefined)).toBe(list)
      }),
    )
  })
})
