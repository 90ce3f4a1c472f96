import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { readPasted } from './read-pasted'

const regionsOf = (text) => readPasted(text).map(({ region }) => region)

it.each([
  '[hotspots="5,5,20,20; ; circle(1,2,3)"]',
  "  [.steps,hotspots='5,5,20,20;circle(1,2,3);',figure=a]\r\n",
  'hotspots=5,5,20,20; circle(1,2,3)',
  '[hover-editor;5,5,20,20;circle(1,2,3)]',
  '[#spot-editor;5,5,20,20;circle(1,2,3)]',
  '[id="hover; editor; 5,5,20,20; circle(1,2,3)"]',
])('loads %j', (text) => {
  expect(regionsOf(text)).toEqual(['5,5,20,20', 'circle(1,2,3)'])
})

it('names regions after their items, and takes nothing from prose', () => {
  const text =
    'image::a.png[]\n\n[hotspots="1,1; ; 2,2"]\n. The *tool* bar at the top\n* Nested\n.. Too\n. None\n. btn:[Größe]'
  expect(readPasted(text).map(({ name }) => name)).toEqual(['tool-bar', 'größe'])
  expect(readPasted('One thing; another, too\n[source,js]')).toEqual([])
})

it('finds its line among any others', async () => {
  const line = fc.string({ unit: fc.constantFrom(...'ab1 [].*:,#="') })
  await fc.assert(
    fc.property(line, line, (before, after) => {
      expect(regionsOf(`${before}\n[hotspots="1,2"]\n${after}`)).toEqual(['1,2'])
    }),
  )
})
