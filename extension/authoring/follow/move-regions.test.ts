import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { resolveRegion } from '../../regions/grammar/resolve-region'
import { moveRegions } from './move-regions'

const frameOf = (width, height) => ({ written: { width, height }, seen: { width, height } })
const move = (regions, after, carry) =>
  moveRegions(
    regions.map((region, index) => ({ name: `r${index}`, region })),
    [frameOf(200, 100), after],
    async (boxes) => boxes.map((box) => ({ box: carry(box), isSure: true })),
  )
const doubledAndShifted = ({ x, y, width, height }) => ({
  x: 2 * x + 10,
  y: 2 * y,
  width: 2 * width,
  height: 2 * height,
})

describe('moving a region', () => {
  it.each([
    ['10px,10px,20px,10px', '30px,20px,40px,20px'],
    ['5,10,10,10 at left', '6,10,8,10 at left'],
    ['circle(20px,20px,5px) + logo at none', 'circle(50px,40px,10px) + logo at none'],
    ['polygon(10px,10px 30px,10px 20px,30px)', 'polygon(30px,20px 70px,20px 50px,60px)'],
    ['50px,50px', '110px,100px'],
    ['10px,10px,20px,10px at 40px,15px', '30px,20px,40px,20px at 90px,30px'],
    ['0,0,100,100', '0,0,100,100'],
    ['logo+ text(a, b)', 'logo+ text(a, b)'],
  ])('keeps the form of %s', async (region, moved) => {
    expect(await move([region], frameOf(500, 200), doubledAndShifted)).toEqual([
      { name: 'r0', region: moved, isSure: true },
    ])
  })

  it('doubts one that the new image cuts off', async () => {
    const [moved] = await move(['150px,10px,20px,10px'], frameOf(100, 100), (box) => box)
    expect(moved).toMatchObject({ region: '80px,10px,20px,10px', isSure: false })
  })

  it('leaves it valid, wherever it is found', async () => {
    const [place, side] = [fc.integer({ min: -400, max: 400 }), fc.double({ min: 0.1, max: 400, noNaN: true })]
    const region = fc.constantFrom(
      '5,10,10,10 at 90,90',
      '10px,10px,20px,10px',
      'circle(20px,20px,5px)',
      'polygon(5,5 30,5 20,30)',
      '1,99',
    )
    await fc.assert(
      fc.property(region, fc.record({ x: place, y: place, width: side, height: side }), async (typed, box) => {
        const [{ region: moved }] = await move([typed], frameOf(150, 90), () => box)
        const faults = []
        resolveRegion(moved, { name: '', getSize: () => ({ width: 150, height: 90 }) }, (_, why) => faults.push(why))
        expect(faults).toEqual([])
      }),
    )
  })
})
