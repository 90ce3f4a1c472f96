import { describe, expect, it } from 'vitest'
import { applyEdits, insertion } from './edits'

const wrap = (start, end, [open, close]) => ({ start, end, rewrite: (text) => open + text + close })

describe('applyEdits', () => {
  it('applies an inner edit first, whatever their order', () => {
    expect(applyEdits('abcd', [wrap(0, 3, '[]'), wrap(1, 2, '()'), wrap(3, 4, '{}')])).toBe('[a(b)c]{d}')
  })

  it('applies the earlier of two edits of one stretch first', () => {
    expect(applyEdits('a', [wrap(0, 1, '()'), wrap(0, 1, '[]')])).toBe('[(a)]')
  })

  it('keeps insertions in their order, and outside a stretch that they touch', () => {
    expect(applyEdits('a', [insertion(1, '3'), wrap(0, 1, '()'), insertion(0, '1'), insertion(0, '2')])).toBe('12(a)3')
  })

  it('refuses edits that cross', () => {
    expect(() => applyEdits('abc', [wrap(0, 2, '()'), wrap(1, 3, '[]')])).toThrow('overlap')
  })
})
