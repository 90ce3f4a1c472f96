import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { gapOf } from '../../../../test/support/geometry'
import { Ground, INK } from '../ground/ground'
import { arrowLength, coverOf } from './arrow-shape'
import { layOutMarks } from './lay-out-marks'

const rectangle = (x, y, width, height) => ({ kind: 'rectangle', x, y, width, height, at: undefined })
const arrow = (shape, at) => ({ kind: 'arrow', shapes: [shape], at })
const inset = (shape, at) => ({ kind: 'inset', shapes: [shape], view: shape, at })

/** Lays out marks on a square of 700 px, which has text in each of the boxes. All is in percent. */
function layOut(marks, inked = []) {
  const isInked = (x, y) => inked.some((box) => gapOf(box, { x, y }) < 0)
  const cells = Uint8Array.from({ length: 350 * 350 }, (_, cell) =>
    isInked(((cell % 350) + 0.5) / 3.5, (Math.floor(cell / 350) + 0.5) / 3.5) ? INK.detail : 0,
  )
  const ground = new Ground({ width: 350, height: 350, cells, keepClear: [] })
  return layOutMarks({ ratio: 1, widest: 700, narrowest: 280, subjects: [], marks }, ground).marks
}

const BUTTON = rectangle(45, 45, 10, 5)
const AROUND = {
  180: rectangle(0, 0, 44, 100),
  270: rectangle(0, 0, 100, 44),
  0: rectangle(56, 0, 44, 100),
  90: rectangle(0, 51, 100, 49),
}

describe('an arrow', () => {
  it.each(Object.keys(AROUND))('comes from the one side that has no text: %s degrees', (angle) => {
    const inked = Object.entries(AROUND).flatMap(([other, box]) => (other === angle ? [] : box))
    expect(layOut([arrow(BUTTON)], inked).arrows[0].angle).toBe(Number(angle))
  })

  it('comes from a named side, whatever lies there', () => {
    expect(layOut([arrow(BUTTON, 'right')], [AROUND[0]]).arrows).toEqual([{ tip: { x: 55, y: 47.5 }, angle: 0 }])
  })

  it('comes from the direction of a point', () => {
    expect(layOut([arrow(BUTTON, { x: 35, y: 35 })]).arrows).toEqual([{ tip: { x: 45, y: 45 }, angle: 225 }])
  })

  it('runs parallel to one that has only one free side', () => {
    const inked = [AROUND[180], AROUND[270], AROUND[0]].map((box) => ({ ...box, height: Math.min(box.height, 65) }))
    const { arrows } = layOut([arrow(rectangle(20, 80, 10, 5)), arrow(BUTTON)], inked)
    expect(arrows.map(({ angle }) => angle)).toEqual([90, 90])
  })

  it('points along a row of a menu, and not across the row above', () => {
    expect(layOut([arrow(rectangle(2, 40, 96, 4))]).arrows[0].angle % 180).toBe(0)
  })

  it('ends at the box that its region has', () => {
    const { arrows, boxes } = layOut([{ kind: 'box', shapes: [BUTTON] }, arrow(BUTTON, 'left')])
    expect(arrows[0].tip.x).toBe(boxes[0][0].x)
  })
})

it('a box stands closer to its region on a side where text is near', () => {
  const [[outline]] = layOut([{ kind: 'box', shapes: [BUTTON] }], [rectangle(45, 50.6, 10, 3)]).boxes
  expect(outline.y + outline.height - 50).toBeLessThan(45 - outline.y)
})

it('an inset goes to the side that is named', () => {
  const [{ wide }] = layOut([inset(BUTTON, 'left')]).insets
  expect(wide.box.x + wide.box.width).toBeLessThan(45)
})

it('the line to an inset passes by an arrow', () => {
  const marks = [arrow(rectangle(55, 60, 10, 5), 'left'), inset(rectangle(40, 40, 20, 5))]
  const [{ narrow }] = layOut(marks).insets
  // On a phone, the arrow lies between 45% and 55%.
  expect(Math.abs(narrow.join[0].x - 50)).toBeGreaterThan(5)
})

it('an inset goes below the image, if the line to a free place would cross a box', () => {
  const marks = [{ kind: 'box', shapes: [rectangle(44, 79, 12, 3)] }, inset(rectangle(45, 85, 10, 5))]
  const [{ wide }] = layOut(marks, [rectangle(0, 0, 38, 100), rectangle(62, 0, 38, 100)]).insets
  expect(wide.box.y).toBeGreaterThan(100)
})

it('no inset covers another, an arrow or what is enlarged, and on a phone all are below the image', async () => {
  const shapes = fc
    .tuple(fc.nat(70), fc.nat(70), fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 30 }))
    .map((numbers) => rectangle(...numbers))
  const property = fc.property(
    fc.array(shapes, { maxLength: 4 }),
    fc.array(shapes, { maxLength: 3 }),
    (enlarged, pointed) => {
      const { insets, arrows } = layOut([
        ...pointed.map((shape) => arrow(shape)),
        ...enlarged.map((shape) => inset(shape)),
      ])
      const covers = arrows
        .flatMap(({ tip, angle }) => coverOf({ x: tip.x * 7, y: tip.y * 7 }, angle, arrowLength(700)))
        .map(({ x, y, width, height }) => rectangle(x / 7, y / 7, width / 7, height / 7))
      expect(insets).toHaveLength(enlarged.length)
      for (const [index, { wide, narrow }] of insets.entries()) {
        const others = insets.slice(0, index)
        expect(
          [...covers, ...enlarged, ...others.map((it) => it.wide.box)].filter((box) => gapOf(box, wide.box) < 0),
        ).toEqual([])
        expect(others.filter((it) => gapOf(it.narrow.box, narrow.box) < 0)).toEqual([])
        expect(narrow.box.y).toBeGreaterThan(100)
      }
    },
  )
  await fc.assert(property, { numRuns: 20 })
})
