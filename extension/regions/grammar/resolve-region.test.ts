import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { middleOf } from '../../base/geometry/boxes'
import { boundsOf } from '../../model/shape'
import { parsePart } from './parse-part'
import { resolveRegion } from './resolve-region'
import { splitRegion, splitSlots } from './split-regions'

const canvas = { name: 'a.png', getSize: () => ({ width: 200, height: 100 }) }

function resolve(source) {
  const faults = []
  return { shapes: resolveRegion(source, canvas, (_, why) => faults.push(why)), faults }
}

const TOKENS = [
  '1',
  '50',
  '.5',
  '200',
  '-',
  ',',
  ',',
  ' ',
  '%',
  'px',
  '+',
  ';',
  '(',
  ')',
  '\\',
  'circle(',
  'polygon(',
  'text(',
  '->',
  'é',
]
const soup = fc.array(fc.constantFrom(...TOKENS), { maxLength: 30 }).map((tokens) => tokens.join(''))
const space = fc.constantFrom('', ' ', '  ', '\u00a0', '\t', '\n')

describe('a region', () => {
  it('reads the same with any spacing, in percent or in pixels', async () => {
    const length = fc.integer({ min: 1, max: 200 }).map((quarters) => quarters / 4)
    await fc.assert(
      fc.property(
        fc.tuple(length, length, length, length),
        space,
        fc.constantFrom('', '%', 'px', 'PX'),
        ([x, y, width, height], gap, unit) => {
          const scale = /px/i.test(unit) ? 2 : 1
          const source = [x * scale, y, width * scale, height].map((value) => gap + value + gap + unit + gap).join(',')
          expect(resolve(source)).toEqual({ shapes: [{ kind: 'rectangle', x, y, width, height }], faults: [] })
        },
      ),
    )
  })

  it('gives, for each part of any text, a shape on the image or a message', async () => {
    await fc.assert(
      fc.property(fc.oneof(soup, fc.string({ unit: 'binary' })), (source) => {
        const { shapes, faults } = resolve(source)
        expect(shapes.length + faults.length).toBe(splitRegion(source).parts.length)
        for (const { x, y } of shapes.map(boundsOf).map(middleOf))
          expect(Math.min(x, y) >= 0 && Math.max(x, y) <= 100.05).toBe(true)
      }),
    )
  })

  it.each([
    ['5 5 20 20', 'need commas'],
    ['10,10,20px,20px', 'mixes pixels and percent'],
    ['1,1,0,5', 'more than 0'],
    ['-1,5', 'beyond the left edge'],
    ['1,,2,3', 'missing next to a comma'],
    ['1e1,5', 'is not a number'],
    ['circle(5,5)', 'a circle has 3'],
    ['circle(5,5,0)', 'radius must be more than 0'],
    ['circle(5,5,5', 'must end with one ")"'],
    ['polygon(1,1 2,2)', 'at least 3'],
    ['polygon(1,1 2,2 3,3)', 'on one line'],
    ['polygon(1,1,2,2,3,9)', 'space between corners'],
    ['text(open', 'never closed'],
    ['text()', 'is empty'],
    ['a->b->c', 'an edge is two names'],
    ['1,1 +', 'nothing on one side'],
  ])('written %s is refused with "%s"', (source, message) => {
    expect(resolve(source).faults).toEqual([expect.stringContaining(message)])
  })

  it.each(['0,0,10px,10px', '66.67,0,33.34,100', 'polygon(0,0 10,10 10,0 0,10)', 'Circle( 0 , 0 , 5 )'])(
    'written %s is accepted',
    (source) => {
      expect(resolve(source)).toMatchObject({ shapes: [{}], faults: [] })
    },
  )
})

describe('text(…)', () => {
  it('carries any text through the splitting of a list and of a region', async () => {
    await fc.assert(
      fc.property(soup, (middle) => {
        const text = `a${middle}z`.replaceAll('\\', '')
        const source = `text(${text.replace(/[()]/g, '\\$&')})`
        const [, slot] = splitSlots(`1,1; 2,2 + ${source}; 3,3`)
        expect(parsePart(splitRegion(slot).parts[1])).toEqual({ kind: 'text', text })
      }),
    )
  })

  it('lets brackets nest', () => {
    expect(splitSlots('text(f(a; b) + c); d').map(parsePart)).toEqual([
      { kind: 'text', text: 'f(a; b) + c' },
      { kind: 'name', name: 'd' },
    ])
  })
})
