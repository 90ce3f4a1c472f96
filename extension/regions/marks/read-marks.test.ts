import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { formatBox } from '../../base/geometry/boxes'
import { boundsOf } from '../../model/shape'
import { DEFAULT_SETTINGS } from '../../settings/options'
import { cropAround, shapesInCrop } from './crop'
import { readMarks } from './read-marks'

const SIZE = { width: 1000, height: 500 }
const rectangle = (x, y, width, height) => ({ kind: 'rectangle', x, y, width, height })
const NAMED = { save: [{ ...rectangle(10, 10, 10, 10), at: 'left' }] }
const canvas = {
  name: 'a.png',
  getSize: () => SIZE,
  names: () => Object.keys(NAMED),
  find: ({ name }) => (Object.hasOwn(NAMED, name) ? NAMED[name] : undefined),
  findLabel: (words) => (['save', 'C++ at work'].includes(words) ? [rectangle(50, 50, 10, 10)] : undefined),
}

function read(attributes) {
  const faults = []
  const image = { isBlock: true, attributes, settings: DEFAULT_SETTINGS }
  return { ...readMarks({ image, file: { format: 'png', size: SIZE }, canvas }, (fault) => faults.push(fault)), faults }
}

it('takes a region before a label of the same words, without the place of its marker', () => {
  expect(read({ arrow: 'save' }).marks).toEqual([{ kind: 'arrow', shapes: [rectangle(10, 10, 10, 10)] }])
})

it('takes a label that has a plus sign and the word "at"', () => {
  expect(read({ arrow: 'C++ at work at top' }).marks).toEqual([
    { kind: 'arrow', shapes: [rectangle(50, 50, 10, 10)], at: 'top' },
  ])
})

it('gives a mark or a fault for any text, and never throws', async () => {
  const piece = fc.constantFrom(
    'save',
    ' at ',
    'left',
    'none',
    ';',
    '+',
    ',',
    '10',
    '5px',
    'text(',
    ')',
    'circle(',
    ' ',
    '->',
  )
  const value = fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join(''))
  await fc.assert(
    fc.property(fc.constantFrom('box', 'arrow', 'inset', 'crop'), value, (name, typed) => {
      const { crop, marks, faults } = read({ [name]: typed })
      expect(marks.length + faults.length + (crop ? 1 : 0)).toBeGreaterThan(0)
    }),
  )
})

it('cuts a polygon and an edge at the crop, and drops what only touches its room', () => {
  const crop = cropAround([rectangle(20, 20, 40, 40)], { size: SIZE, room: 10, onWholePixels: true })
  const points = [
    { x: 0, y: 40 },
    { x: 40, y: 40 },
    { x: 40, y: 100 },
  ]
  const shapes = shapesInCrop([{ kind: 'polygon', points }, { kind: 'line', points }, rectangle(60, 20, 20, 20)], crop)
  expect(shapes.map((shape) => formatBox(boundsOf(shape)))).toEqual(['0 50 50 50', '0 50 50 50'])
})
