import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { cross, gapOf } from '../../../../test/support/geometry'
import { boundsOf } from '../../../model/shape'
import { Ground, INK, UNKNOWN_INK } from '../ground/ground'
import { layOutMarkers } from './lay-out-markers'
import { STEPS } from './layout'
import { marginsOf } from './margins'
import { fanOf, markerBox, markerSizeOf } from './sides'

const RUNS = Math.ceil(fc.readConfigureGlobal().numRuns / 5)
const EMPTY = new Ground({ ...UNKNOWN_INK, cells: Uint8Array.of(0) })

const rectangle = (x, y, width, height, at) => ({ kind: 'rectangle', x, y, width, height, at })
const sceneOf = (shapes, ratio = 0.6) => ({
  ratio,
  widest: 900,
  narrowest: 280,
  subjects: shapes.map((shape, index) => ({ shape, label: String(index + 1), rank: 0 })),
})

/** A ground with detail in `boxes`, which are in percent. */
function inked(boxes, keepClear = []) {
  const cells = new Uint8Array(100 * 100).map((_, index) => {
    const [x, y] = [index % 100, Math.floor(index / 100)]
    return boxes.some((box) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height)
      ? INK.detail
      : 0
  })
  return new Ground({ width: 100, height: 100, cells, keepClear })
}

/** What a reader sees of an image that is `width` wide, in pixels. */
function shownAt(width, scene, layouts) {
  const { placements, markerSize } = layouts.findLast((_, step) => step === 0 || STEPS[step] <= width)
  const point = ({ x, y }) => ({ x: (x * width) / 100, y: (y * width * scene.ratio) / 100 })
  const box = (percent) => ({
    ...point(percent),
    width: point({ x: percent.width }).x,
    height: point({ y: percent.height }).y,
  })
  const markers = placements.flatMap(({ anchor, side, gap, leader, bracket = [], isCrowdedOut }, index) => {
    if (isCrowdedOut) return []
    const { shape, label } = scene.subjects[index]
    const line = leader.length > 0 ? [...leader, anchor].map(point) : []
    const fan = fanOf(placements[index])
    if (fan) {
      const across = /left|right/.test(side) ? 'x' : 'y'
      line.splice(1, 1, point(fan.foot), { ...point(fan.tip), [across]: point(fan.tip)[across] + fan.beyond })
    }
    const segments = [line, bracket.map(point)].flatMap((points) =>
      points.slice(1).map((to, position) => [points[position], to]),
    )
    return {
      label,
      side,
      segments,
      region: box(boundsOf(shape)),
      box: markerBox(point(anchor), side, markerSizeOf(label, markerSize), gap),
    }
  })
  return { markers, box }
}

const entersBox = ([a, b], box) =>
  Array.from({ length: 41 }, (_, step) => ({
    x: a.x + ((b.x - a.x) * step) / 40,
    y: a.y + ((b.y - a.y) * step) / 40,
    width: 0,
    height: 0,
  })).some((point) => gapOf(point, box) < -1)

function flawsAt(width, scene, layouts, keepClear = []) {
  const { markers, box } = shownAt(width, scene, layouts)
  const margins = marginsOf(
    layouts,
    scene.subjects.map(({ label }) => label),
  )
  const small = [
    ...scene.subjects
      .map(({ shape }) => shape)
      .filter(({ kind }) => kind !== 'line')
      .map(boundsOf),
    ...keepClear,
  ]
    .map(box)
    .filter((region) => Math.min(region.width, region.height) < 48)
  return markers.flatMap((marker) => {
    const others = markers.filter((other) => other !== marker)
    const { x, y, width: across, height } = marker.box
    const flaws = {
      'is under 16 px': height < 16,
      'covers a marker': others.some((other) => gapOf(other.box, marker.box) < 0),
      'covers something small': small.some((region) => gapOf(region, marker.box) < -0.2),
      'neither touches nor is led': marker.segments.length === 0 && gapOf(marker.region, marker.box) > 0.2,
      'has a leader that misses':
        marker.segments.length > 0 && gapOf(marker.region, { ...marker.segments[0][0], width: 0, height: 0 }) > 0.2,
      'has a leader that crosses': others.some((other) =>
        other.segments.some((a) => marker.segments.some((b) => cross(a, b))),
      ),
      'lies on a leader': others.some((other) => other.segments.some((segment) => entersBox(segment, marker.box))),
      'leaves the margin':
        Math.max(
          -x - margins.left,
          -y - margins.top,
          x + across - width - margins.right,
          y + height - width * scene.ratio - margins.bottom,
        ) > 0.6,
    }
    return Object.keys(flaws).flatMap((flaw) => (flaws[flaw] ? `${marker.label} ${flaw} at ${width} px` : []))
  })
}

const WIDTHS = STEPS.flatMap((step) => [step, step - 1, step * 1.15]).filter((width) => width >= STEPS[0])
const percent = (max = 100) => fc.integer({ min: 0, max: max * 4 }).map((value) => value / 4)
const extent = fc.oneof(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 45 }))
const anyBox = fc
  .tuple(percent(), percent(), extent, extent)
  .map(([x, y, width, height]) => rectangle((x * (100 - width)) / 100, (y * (100 - height)) / 100, width, height))
const anyShape = fc.oneof(
  { weight: 5, arbitrary: anyBox },
  fc.record({ kind: fc.constant('point'), x: percent(), y: percent() }),
  anyBox.map(({ x, y, width, height }) => ({
    kind: 'ellipse',
    x: x + width / 2,
    y: y + height / 2,
    rx: width / 2,
    ry: height / 2,
  })),
  anyBox.map(({ x, y, width, height }) => ({
    kind: 'polygon',
    points: [
      { x, y },
      { x: x + width, y: y + height / 3 },
      { x: x + width / 2, y: y + height },
    ],
  })),
  anyBox.map(({ x, y, width, height }) => ({
    kind: 'line',
    points: [
      { x, y },
      { x: x + width, y: y + height },
    ],
  })),
)
const crowd = (shape, maxLength) => fc.array(shape, { minLength: 1, maxLength, size: 'max' })

describe('layOutMarkers', () => {
  it('keeps markers and leaders clear of each other, of small regions and of arrowheads, at any width', async () => {
    const side = fc.constantFrom(undefined, undefined, undefined, undefined, 'left', 'top', 'right', 'bottom')
    const shape = fc.tuple(anyShape, side).map(([own, at]) => ({ ...own, at }))
    const arrowheads = fc.array(
      anyBox.map((box) => ({ ...box, width: 1, height: 1 })),
      { maxLength: 5 },
    )
    await fc.assert(
      fc.property(
        crowd(shape, 24),
        fc.constantFrom(0.15, 0.6, 1.4),
        fc.array(anyBox),
        arrowheads,
        (shapes, ratio, text, keepClear) => {
          const scene = sceneOf(shapes, ratio)
          const layouts = layOutMarkers(scene, inked(text, keepClear))
          expect(WIDTHS.flatMap((width) => flawsAt(width, scene, layouts, keepClear))).toEqual([])
        },
      ),
      { numRuns: RUNS },
    )
  })

  it('finds room for each of up to 15 regions on a phone, and gives the same result again', async () => {
    await fc.assert(
      fc.property(crowd(anyBox, 15), fc.array(anyBox), (shapes, text) => {
        // One that lies right on others, in a corner, may have no side left.
        fc.pre(shapes.every((a) => shapes.filter((b) => Math.hypot(a.x - b.x, a.y - b.y) < 3).length < 3))
        const layouts = layOutMarkers(sceneOf(shapes), inked(text))
        expect([280, 700].map((width) => shownAt(width, sceneOf(shapes), layouts).markers.length)).toEqual([
          shapes.length,
          shapes.length,
        ])
        expect(layOutMarkers(sceneOf(shapes), inked(text))).toEqual(layouts)
      }),
      { numRuns: RUNS / 2 },
    )
  })

  it('lines up the markers of a row or a column in their order, wherever it lies', async () => {
    await fc.assert(
      fc.property(
        fc.boolean(),
        fc.integer({ min: 3, max: 10 }),
        fc.integer({ min: 2, max: 6 }),
        percent(40),
        percent(94),
        (isRow, length, pitch, start, across) => {
          const shapes = Array.from({ length }, (_, index) => {
            const along = start + index * pitch
            return isRow
              ? rectangle(along, across, pitch, 3)
              : rectangle(across * 0.8, along, 10 + ((index * 7) % 10), pitch)
          })
          const scene = sceneOf(shapes, 0.75)
          const layouts = layOutMarkers(scene, EMPTY)
          for (const width of [280, 330, 700, 1200]) {
            const boxes = shownAt(width, scene, layouts).markers.map(({ box }) => box)
            const [along, other] = isRow ? ['x', 'y'] : ['y', 'x']
            expect(boxes.filter((box, index) => index === 0 || box[along] > boxes[index - 1][along])).toHaveLength(
              length,
            )
            expect(new Set(boxes.map((box) => Math.round(box[other]))).size).toBe(1)
          }
        },
      ),
      { numRuns: RUNS },
    )
  })

  it('puts a row that is too long for one side on both, each in order', () => {
    const scene = sceneOf(
      Array.from({ length: 28 }, (_, index) => rectangle(index * 3.5, 10, 3, 80)),
      0.04,
    )
    const { markers } = shownAt(288, scene, layOutMarkers(scene, EMPTY))
    const labelsOn = (side) =>
      markers
        .filter((marker) => marker.side === side)
        .sort((a, b) => a.box.x - b.box.x)
        .map(({ label }) => Number(label))
    expect([labelsOn('top'), labelsOn('bottom')]).toEqual(
      [1, 2].map((first) => Array.from({ length: 14 }, (_, index) => first + 2 * index)),
    )
  })

  it.each([
    ['left', { x: 0, y: 0, width: 40, height: 100 }, { x: 0, y: 0, width: 100, height: 44 }],
    ['right', { x: 50, y: 0, width: 50, height: 100 }, { x: 0, y: 52, width: 100, height: 48 }],
  ])('keeps off text that lies to the %s of a region', (_, ...text) => {
    const scene = sceneOf([rectangle(40, 44, 10, 8)])
    const layouts = layOutMarkers(scene, inked(text))
    for (const width of [280, 700]) {
      const { markers, box } = shownAt(width, scene, layouts)
      expect(text.filter((own) => gapOf(box(own), markers[0].box) < -1)).toEqual([])
    }
  })

  it.each([2, 3, 4])('stands beside its own row of a menu, or has a leader, where rows are %i%% high', (height) => {
    const rows = [-3, -2, -1, 1, 2, 3].map((turn) => ({ x: 41, y: 40 + turn * height, width: 5, height: height - 1 }))
    const edges = [37, 71].map((x) => ({ x, y: 0, width: 2, height: 100 }))
    const scene = sceneOf([rectangle(40, 40, 30, height)])
    const layouts = layOutMarkers(scene, inked([...rows, ...edges]))
    for (const width of [400, 700]) {
      const [{ side, segments }] = shownAt(width, scene, layouts).markers
      expect(segments.length > 0 || ['left', 'right'].includes(side), `${side} at ${width} px`).toBe(true)
    }
  })

  it('goes to the margin where the image has no empty ground, and opens none where it has', () => {
    const scene = sceneOf([rectangle(40, 5, 10, 8)])
    const marginsOn = (ground) => Object.values(marginsOf(layOutMarkers(scene, ground), ['1'])).map(Boolean)
    expect(marginsOn(inked([{ x: 0, y: 0, width: 100, height: 100 }]))).toEqual([false, true, false, false])
    expect(marginsOn(EMPTY)).toEqual([false, false, false, false])
  })

  it('brackets the long side of a region that its leader ends on, and no short one', () => {
    const scene = sceneOf([rectangle(10, 2, 40, 6, 'top'), rectangle(70, 2, 6, 6, 'top')])
    const [wide, narrow] = layOutMarkers(scene, EMPTY)[6].placements
    expect([wide.bracket.map(({ x }) => Math.round(x)), narrow.bracket]).toEqual([[10, 10, 50, 50], undefined])
  })

  it('crowds out the markers of a grid that has no room, and not those of a wider one', () => {
    const scene = sceneOf(
      Array.from({ length: 120 }, (_, index) => rectangle((index % 12) * 8 + 4, Math.floor(index / 12) * 10 + 2, 2, 3)),
    )
    const layouts = layOutMarkers(scene, EMPTY)
    expect([280, 900].map((width) => shownAt(width, scene, layouts).markers.length)).toEqual([0, 120])
    expect(WIDTHS.flatMap((width) => flawsAt(width, scene, layouts))).toEqual([])
  })
})
