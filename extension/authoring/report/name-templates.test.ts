import { describe, expect, it } from 'vitest'
import { AttributeValues, findTemplates } from './name-templates'

function namesMadeBy(text, names) {
  const values = new AttributeValues()
  values.addFromText(text)
  const patterns = findTemplates(text).map((template) => values.patternOf(template).pattern)
  return names.filter((name) => patterns.some((pattern) => pattern.test(name)))
}

describe('a name with an attribute in it', () => {
  it('matches each value that any line gives the attribute, and no other', () => {
    const text = ':os: mac\nifdef::x[:os: (win)]\n\nimage::sub/on-{os}.png[]'
    const names = ['on-mac.png', 'on-(win).png', 'on-dos.png', 'on-macxpng']
    expect(namesMadeBy(text, names)).toEqual(['on-mac.png', 'on-(win).png'])
  })

  it('matches any text where the attribute has no known value', () => {
    expect(namesMadeBy('image::on-{os}.png[]', ['on-dos.png'])).toEqual(['on-dos.png'])
  })

  it.each([
    [':os: mac\nimage::my {os} shot.png[]', 'my mac shot.png'],
    [':os: mac\nimage::a.gif[dark="my {os} shot.png"]', 'my mac shot.png'],
    [':os: mac\nimage::a.gif[sources="a.gif (width: 1px), on-{os}.png (width: 2px)"]', 'on-mac.png'],
    ['image::step-{counter:step}.png[]', 'step-12.png'],
    ['image::a{sp}b.png[]', 'a b.png'],
    [':os: mac\n:shot: on-{os}\nimage::{shot}.png[]', 'on-mac.png'],
    [':os: pass:[mac]\nimage::on-{os}.png[]', 'on-mac.png'],
    [':os: win\n{set:os:mac}\nimage::on-{os}.png[]', 'on-mac.png'],
    [':shot: big.png\nxref:image$sub/{shot}[Large]', 'big.png'],
  ])('%j makes %s, and no other name', (text, name) => {
    expect(namesMadeBy(text, [name, 'other.png'])).toEqual([name])
  })

  it.each(['image::a.gif[link={url-home}]', ':url: https://example.org/{version}\nlink:{url}[Home]'])(
    'does not take the link in %j for every image',
    (text) => expect(namesMadeBy(text, ['other.png'])).toEqual([]),
  )
})
