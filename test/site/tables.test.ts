import { describe, expect, it } from 'vitest'
import { hotspotsOf } from '../support/hotspots'
import { buildPage } from '../support/site'

const tableOf = (rows, attributes = 'hotspots="1,1; 2,2"') => `[${attributes}]\n|===\n${rows}\n|===\n`
const build = (table) => buildPage(`image::shot.png[]\n\n${table}`)
const summary = (site) =>
  hotspotsOf(site).map(({ element, marker, region, text }) => `${element} ${marker} ${region} ${text}`)
const shows = (site) => site.all('.hotspot-marker').map((marker) => marker.getAttribute('data-shows'))

describe('hotspots= on a table', () => {
  it.each(['7', '7.', '(7)', '7)', '*7*', '*7.*', '`7`'])('takes the number %s from the first cell', async (typed) => {
    const site = await build(tableOf(`|No. |What\n\n|${typed} |Save\n|${typed.replace('7', '12')} |Open`))
    expect([
      hotspotsOf(site).map(({ marker }) => marker),
      shows(site),
      site.all('.hotspot-number'),
      site.messages,
    ]).toEqual([['7', '12'], ['always', 'always'], [], []])
  })

  it('numbers other rows as bullets, in their first cell', async () => {
    const site = await build(tableOf('|Save |Writes\n|2 |Reads'))
    expect([summary(site), shows(site)]).toEqual([
      ['tr 1 1,1 Save Writes', 'tr 2 2,2 2 Reads'],
      ['fallback', 'fallback'],
    ])
    expect(site.all('td:first-child > p > .hotspot-number')).toHaveLength(2)
  })

  it('leaves out the header, the footer, a skipped heading and the rows of an inner table', async () => {
    const rows = '|No. |What\n2+|Files\n|1 a|\n!===\n!In\n!Side\n!===\n|2 |Open\n|Foot |Note'
    const site = await build(tableOf(rows, '%header%footer,cols=2,hotspots="; 1,1; 2,2"'))
    expect([summary(site), site.messages]).toEqual([['tr 1 1,1 1 In Side', 'tr 2 2,2 2 Open'], []])
  })

  it('works with row headers, spans, CSV, figure= and the compact form', async () => {
    const tables = [
      tableOf('.2+|Both |A\n|B', 'cols="h,1",figure=hover-a,hotspots="1,1; 2,2"'),
      tableOf('9,"C, D"', 'format=csv,figure=hover-a,hotspots="3,3"'),
      tableOf('|E', 'hover-a;4,4'),
    ]
    const site = await buildPage(`${tables.join('\n')}\n[hover-a]\nimage::shot.png[]`)
    expect([summary(site), site.messages]).toEqual([
      ['tr 1 1,1 Both A', 'tr 2 2,2 B', 'tr 9 3,3 9 C, D', 'tr 3 4,4 E'],
      [],
    ])
  })

  it.each([
    [
      'hotspots="1,1; 2,2; 3,3"',
      'the table has 2 body rows but 3 regions in "1,1; 2,2; 3,3"; remove "3,3", or add a row',
      2,
    ],
    ['hotspots="1,1"', 'add an empty slot (";") for a row without one', 1],
    ['hotspots="1,1; 2,2 at lefft"', 'bad region "at lefft" of row 2: there is no place "lefft"', 2],
    ['hotspots="1,1; 2,2 at 5,105"', 'bad region "at 5,105" of row 2: it reaches 105%, beyond the bottom edge', 2],
  ])('with %s gets one message, and keeps its text', async (attributes, message, count) => {
    const site = await build(tableOf('|1 |Save\n|2 |Open', attributes))
    expect(site.messages).toMatchObject([{ msg: expect.stringContaining(message), file: { line: 3 } }])
    expect([hotspotsOf(site).length, site.all('td').map(({ textContent }) => textContent)]).toEqual([
      count,
      ['1', 'Save', '2', 'Open'],
    ])
  })
})
