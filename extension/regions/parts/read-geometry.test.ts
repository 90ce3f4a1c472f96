import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { attempt } from '../../model/fault'
import { readGeometry } from './read-geometry'

const SIZE = { width: 100, height: 100 }

describe('readGeometry', () => {
  it('applies nested transforms, outermost last', async () => {
    const number = fc.integer({ min: 1, max: 9 })
    await fc.assert(
      fc.property(number, number, number, (scale, shift, x) => {
        const [{ box }] = readGeometry(
          `<svg><g transform="scale(${scale})"><rect transform="translate(${shift})" x="${x}" width="2" height="1"/></g></svg>`,
          SIZE,
        )
        expect(box).toEqual({ x: (x + shift) * scale, y: 0, width: 2 * scale, height: scale })
      }),
    )
  })

  it('gives finite boxes or a message for any markup', async () => {
    const value = fc.constantFrom(
      '',
      '5',
      '-1',
      '1e999',
      '50%',
      'M',
      'M0 0C1',
      'M1 1a0 0 0 1 1 5 5z',
      '1,2 3',
      '#a',
      'rotate(',
      'scale(0)',
      'matrix(1 2)',
      '0 0 1 1',
    )
    const attributes = fc.dictionary(
      fc.constantFrom('d', 'points', 'x', 'r', 'width', 'transform', 'viewBox', 'href', 'font-size'),
      value,
    )
    const element = fc.tuple(
      fc.constantFrom('path', 'polygon', 'circle', 'use', 'svg', 'text', 'g', 'switch', 'foreignObject'),
      attributes,
    )
    await fc.assert(
      fc.property(fc.array(element, { maxLength: 5 }), (elements) => {
        const body = elements.reduce(
          (inner, [name, all]) =>
            `<${name} id="a"${Object.entries(all)
              .map(([key, text]) => ` ${key}="${text}"`)
              .join('')}>${inner}</${name}>`,
          'text',
        )
        const strokes = attempt(() => readGeometry(`<svg>${body}</svg>`, SIZE)) ?? []
        expect(strokes.flatMap(({ box }) => Object.values(box)).every(Number.isFinite)).toBe(true)
      }),
    )
  })
})
