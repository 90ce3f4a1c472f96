import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { mayLoadFile, rewriteUrls } from './urls'

const loads = (css) => mayLoadFile(css, (url) => url.startsWith('#'))

describe('mayLoadFile', () => {
  it.each([
    'url(a.png)',
    'URL( "a.png" )',
    'u\\72l(a.png)',
    'u\\72l("a.png")',
    'url(\\61.png)',
    'url(a b)',
    '@import "a.css"',
    '@\\69mport "a.css"',
    'image-set("a.png" 1x)',
    '-webkit-image-set("a.png" 1x)',
    'url(#a), url(b)',
  ])('holds for %s', (css) => {
    expect(loads(css)).toBe(true)
  })

  it.each(['url(#a)', 'url( "#a" )', 'rgb(0 0 0)', 'content: "url(a.png)"', '/* url(a.png) */'])(
    'does not hold for %s',
    (css) => {
      expect(loads(css)).toBe(false)
    },
  )
})

it('rewriteUrls keeps every byte of any text whose addresses stay', async () => {
  const css = fc.string({ unit: fc.constantFrom('url(', ')', '"', "'", '\\', '#a', ' ', '/*', '*/', ';') })
  await fc.assert(fc.property(css, (text) => void expect(rewriteUrls(text, (url) => url)).toBe(text)))
})
