import { expect, it } from 'vitest'
import { afterStep } from '../../../test/support/article'
import { wrapTables } from './wrap-tables'

it('wrapTables wraps nested tables, but not a floated one or the table of an admonition', () => {
  const [table, floated] = ['<table class="tableblock">', '<table class="tableblock left">']
  expect(afterStep(wrapTables, `${table}<table>${table}</table></table></table>${floated}</table>`)).toBe(
    `<div class="table-scroll">${table}<table><div class="table-scroll">${table}</table></div></table></table></div>${floated}</table>`,
  )
})
