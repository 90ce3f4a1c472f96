import { DOMParser } from '@xmldom/xmldom'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { drawDitaa } from './draw-ditaa'

const draw = (source, options = {}) =>
  drawDitaa({ lines: source.split('\n'), options: { shadows: 'false', ...options } }).svg
const pathsOf = (svg) => svg.match(/(?<= d=")[^"]+/g) ?? []
const textsOf = (svg) => svg.match(/(?<=<text[^>]*>)[^<]+/g) ?? []
const box = (inside) => `+----+\n|${inside.padEnd(4)}|\n+----+`

describe('drawDitaa', () => {
  it.each([
    ['a box', box(''), {}, ['M25,35L75,35L75,63L25,63Z']],
    ['an arrow', '-->', {}, ['M20,35L40,35', 'M50,35L40,39.5L40,30.5Z']],
    ['a round corner', '/-\n|', {}, ['M40,35L32,35Q25,35 25,42L25,56']],
    ['separated boxes', '+-+-+\n+-+-+', {}, ['M25,35L42.5,35L42.5,49L25,49Z', 'M47.5,35L65,35L65,49L47.5,49Z']],
    [
      'joined boxes',
      '+-+-+\n+-+-+',
      { separation: 'false' },
      ['M25,35L45,35L45,49L25,49Z', 'M45,35L65,35L65,49L45,49Z'],
    ],
    ['tabs', '\t--', { tabs: '2' }, ['M40,35L60,35']],
  ])('draws %s', (_, source, options, paths) => {
    expect(pathsOf(draw(source, options))).toEqual(paths)
  })

  it.each([
    ['a letter in its top', '+---A---+\n| cGRE  |\n+-------+', 1, ['A']],
    ['a digit in its side', '+--+\n|  |\n1  |\n|  |\n+--+', 1, ['1']],
    ['text of double width', '+------+\n| 中文 |\n+------+', 1, ['中文']],
    ['the same text counted as single width', '+----+\n| 中文 |\n+----+', 1, ['中文']],
    ['round neighbours', '/-\\/-\\\n| || |\n\\-/\\-/\n/-\\/-\\\n| || |\n\\-/\\-/', 4, []],
    ['nothing but corners', '+++\n+++', 2, []],
    ['words that look like corners', 'C++\nC++', 0, ['C++', 'C++']],
  ])('closes the boxes of a drawing with %s', (_, source, count, texts) => {
    expect([
      pathsOf(draw(source))
        .map((path) => path.at(-1))
        .join(''),
      textsOf(draw(source)),
    ]).toEqual(['Z'.repeat(count), texts])
  })

  it.each([
    [box('cRED'), {}, 'fill="#E32"'],
    [box('c1AB'), {}, 'fill="#1AB"'],
    [box('').replace('-', '='), {}, 'stroke-dasharray'],
    [box(''), { 'round-corners': 'true' }, 'Q25,35'],
    [box(''), { shadows: 'true' }, 'class="shadow"'],
    [box(''), { background: 'F0F4FF' }, 'background:#F0F4FF'],
    ['-*-', {}, '<circle'],
    [box(' o a'), {}, '>• a<'],
  ])('gives %j with %j what it asks for', (source, options, markup) => {
    expect([draw(source, options).includes(markup), draw(box('')).includes(markup)]).toEqual([true, false])
  })

  it('gives each shape tag an outline of its own, and does not show it', () => {
    const drawings = ['', '{d}', '{s}', '{io}', '{c}', '{mo}', '{tr}', '{o}'].map((tag) => draw(box(tag)))
    expect([new Set(drawings).size, drawings.flatMap(textsOf)]).toEqual([8, []])
  })

  it('leaves the punctuation of text alone', () => {
    const text = 'C++ is well-known: v2, x/y, *so* cRED'
    expect([textsOf(draw(text)), pathsOf(draw(text))]).toEqual([[text], []])
  })

  it('makes well-formed SVG of any grid, and loses no letter', async () => {
    const row = fc
      .array(fc.constantFrom(...'--||++/\\<>^v*=:  a&\t商\0'), { maxLength: 14 })
      .map((cells) => cells.join(''))
    await fc.assert(
      fc.property(fc.array(row, { maxLength: 9 }), (rows) => {
        const svg = draw(rows.join('\n'), { 'round-corners': 'true' })
        const { textContent } = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement
        expect([/NaN|undefined/.test(svg), textContent.split('a').length]).toEqual([
          false,
          rows.join('').split('a').length,
        ])
      }),
    )
  })
})

it('refuses a drawing that would take gigabytes to trace', () => {
  expect(drawDitaa({ lines: Array(400).fill('+-'.repeat(200)), options: {} }).fault).toContain(
    'over 100,000 characters',
  )
})
