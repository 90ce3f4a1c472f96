import { expect, it } from 'vitest'
import { Markup } from '../html/markup'
import { Cascade } from './cascade'

const [inner] = new Markup('<svg id="d"><g class="a b"><p><i style="top:own"/></p></g></svg>').named('i')

it.each([
  ['#d i{x:id} .a.b i{x:classes} i{x:name}', 'x', 'id'],
  ['i{x:first} i{x:last}', 'x', 'last'],
  ['p>i{x:child} .a>i{x:no} .c i{x:no} p+i{x:no} i:hover{x:no}', 'x', 'child'],
  ['#d i{top:rule}', 'top', 'own'],
  ['i{top:important !important}', 'top', 'important'],
  ['@media print{i{x:no}} p{x:no}', 'x', undefined],
])('of %s, takes what a browser takes', (css, property, value) => {
  expect(new Cascade([css]).declaredFor(inner).get(property)).toBe(value)
})
