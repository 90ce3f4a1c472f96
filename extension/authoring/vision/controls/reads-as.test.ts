import { expect, it } from 'vitest'
import { isSketchOf, readsAs } from './reads-as'

it('a reading that has dropped narrow letters is worth a second look, but is not the label', () => {
  expect(isSketchOf('Enabevirtulfl sup.', 'Enable virtual file support')).toBe(true)
  expect(readsAs('Enabevirtulfl sup.', 'Enable virtual file support')).toBe(false)
})

it('other words are not worth a second look', () => {
  expect(isSketchOf('Show in web browser', 'Enable virtual file support')).toBe(false)
})

it('a letter before a label is forgiven only where it may be an icon', () => {
  expect(readsAs('Q Search', 'Search', { before: true, after: false })).toBe(true)
  expect(readsAs('Q Search', 'Search', { before: false, after: true })).toBe(false)
})
