import { expect, it } from 'vitest'
import { isLegend } from './is-legend'

const itemsOf = (...texts) =>
  texts.map((text) => ({ text: text.replaceAll('*', ''), controls: text.split('*').slice(1, 2), slot: '' }))

it('a list is a legend if half of its items start with their control', () => {
  expect(isLegend(itemsOf('*Save* stores it.', 'The *Help* button', 'A ruler', 'The page'))).toBe(true)
})

it('steps are no legend, even if their only name starts one of them', () => {
  expect(isLegend(itemsOf('Type a name.', 'Pick a colour.', '*Save* your work.'))).toBe(false)
})
