import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { describe, expect, it } from 'vitest'
import { block } from '../support/diagrams'
import { hotspotsOf } from '../support/hotspots'
import { svg } from '../support/images'
import { buildPage, buildSite, OUR_UI, ROOT } from '../support/site'

const require = createRequire(import.meta.url)
const FIGURE = 'image::shot.png[]\n\n'
const messagesOf = (site) => site.messages.map(({ msg }) => msg)

describe('markup is parsed', () => {
  it('so a renamed ID of an inline SVG keeps its references, after a value with a bracket too', async () => {
    const drawing = (colour) =>
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><linearGradient id="g"><stop stop-color="${colour}"/></linearGradient><rect aria-label="A -> B" fill="url(#g)"/></svg>`
    const images = { 'a.svg': drawing('red'), 'b.svg': drawing('blue') }
    const site = await buildPage('image::a.svg[opts=inline]\n\nimage::b.svg[opts=inline]', { images })
    const ids = site.all('linearGradient').map(({ id }) => id)
    expect(new Set(ids).size).toBe(2)
    expect(site.all('rect').map((rect) => rect.getAttribute('fill'))).toEqual(ids.map((id) => `url(#${id})`))
  })

  it('so the theme leaves a script as it is', async () => {
    const script = '<script>var s = "<iframe src=a><table class=tableblock></body>"</script>'
    const site = await buildPage(`= A\n\n++++\n${script}\n++++`, { ui: OUR_UI })
    expect(site.html()).toContain(script)
  })

  it('so a comment or a script in a row or an item takes no hotspot from the next', async () => {
    const decoy = '+++<!-- <tr><li> --><script>"</table><tr><li>"</script>+++'
    const site = await buildPage(
      `${FIGURE}[hotspots="; 1,1"]\n|===\n|${decoy}\n|Row\n|===\n\n[hotspots="; 2,2"]\n* ${decoy}\n* Item`,
    )
    expect(hotspotsOf(site).map(({ text }) => text)).toEqual(['Row', 'Item'])
  })

  it('so a page that only quotes our class loads no overlay', async () => {
    const site = await buildPage(`++++\n<textarea><div class="has-hotspots"></textarea>\n++++`)
    expect(site.all('script[src*=hotspots]')).toEqual([])
  })
})

it.each(['100%-coverage', 'a%zz b', 'a%41'])('a page named %s builds with its diagram', async (name) => {
  const site = await buildSite({ pages: { [name]: block('graphviz', 'digraph { a [URL="#x"] }') } })
  const drawing = String(site.read(`guide/${site.all('.diagram img', name)[0].getAttribute('src')}`))
  expect(drawing).toContain(`href="../${encodeURIComponent(name)}.html#x"`)
})

it.each([
  ['a web page that holds an SVG', 'a.png', `<!DOCTYPE html><body>${svg('width="9" height="9"')}`, 'is not an image'],
  ['such a page with no doctype', 'a.svg', `<div>${svg('width="9" height="9"')}</div>`, 'is not an image'],
  ['an SVG', 'a.PNG', svg('width="9" height="9"'), 'only if its name ends in .svg'],
])('%s, saved as %s, gets a message', async (_, name, contents, message) => {
  const site = await buildPage(`image::${name}[]`, { images: { [name]: contents } })
  expect(messagesOf(site)).toEqual([expect.stringContaining(message)])
})

it('a Git LFS pointer that has a regions file gets the LFS message alone', async () => {
  const images = {
    'a.png': `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 9\n`,
    'a.png.regions.yml': 'version: 1\nimage: { sha256: ab }\nregions:\n  a: 1px,1px,5px,5px',
  }
  const site = await buildPage('image::a.png[]\n\n[hotspots=a]\n. A', { images })
  expect(messagesOf(site)).toEqual([expect.stringContaining('is a Git LFS pointer')])
})

it.each(['Extensions', 'Extensions.create()'])(
  'Asciidoctor.js 4 is refused for %s, with the versions that work',
  (what) => {
    const script = `const { Extensions } = await import('asciidoctor-core-4')
    const { register } = await import('antora-figures/asciidoctor')
    register(${what})`
    const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
      cwd: ROOT,
      encoding: 'utf8',
    })
    expect(stderr).toContain('works with versions 2.2 and 3')
  },
)

describe('a search index', () => {
  const page = block('graphviz', 'digraph { warehouse }')

  it('has the words of a diagram, also if another extension wraps the listener that makes it', async () => {
    const wrap = `exports.register = function (context) {
      const on = (event, listener) => context.on(event, (variables) => listener(variables))
      require(${JSON.stringify(require.resolve('@antora/lunr-extension'))}).register.call({ on, getLogger: (name) => context.getLogger(name) }, { config: {} })
    }`
    const site = await buildPage(`= A\n\n${page}`, {
      files: { 'wrap.js': wrap },
      playbook: { antora: { extensions: ['./wrap.js'] } },
    })
    expect(String(site.read('search-index.js'))).toContain('warehouse')
    expect(messagesOf(site)).toEqual([])
  })

  it('that is made in an unknown way gets a message', async () => {
    const other = `exports.register = function () { this.on('uiLoaded', ({ playbook }) => { playbook.env.SITE_SEARCH_PROVIDER = 'lunr' }) }`
    const site = await buildPage(page, {
      files: { 'other.js': other },
      playbook: { antora: { extensions: ['./other.js'] } },
    })
    expect(messagesOf(site)).toEqual([expect.stringContaining('lacks the words of diagrams')])
  })
})
