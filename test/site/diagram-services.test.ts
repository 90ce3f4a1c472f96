import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, it, onTestFinished } from 'vitest'
import { PLANTUML_JAR } from '../support/diagrams'
import { ALL_ENGINES, block, drawingsOf, wordsOf } from '../support/diagrams'
import { hotspotsOf } from '../support/hotspots'
import { ANTORA, buildPage, generate, scratchDirectory, writeFiles, writeSite } from '../support/site'

/** In a process of its own, because asciidoctor-kroki blocks this one while it waits for an answer. */
async function startMock() {
  const directory = scratchDirectory()
  writeFiles(directory, {
    'mock.js': `const server = require('node:http').createServer(({ url }, response) => {
      process.send(url)
      const texts = { '/a.puml': '!include b.puml', '/b.puml': 'actor Remote', '/big.puml': 'x'.repeat(2e6) }
      const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100"><rect id="box" x="23" y="23" width="14" height="14"/></svg>'
      response.writeHead(texts[url] || url.startsWith('/mermaid') ? 200 : 404).end(texts[url] ?? svg)
    }).listen(0, '127.0.0.1', () => process.send(server.address().port))`,
  })
  const mock = fork(join(directory, 'mock.js'), { execArgv: [] })
  onTestFinished(() => void mock.kill())
  const [port] = await once(mock, 'message')
  const requests = []
  mock.on('message', (url) => requests.push(url))
  return { origin: `http://127.0.0.1:${port}`, requests }
}

describe.skipIf(process.env.TEST_WITHOUT_JAVA)('with the jar', () => {
  const config = { diagrams: { plantuml_jar: PLANTUML_JAR } }

  it('text output and other kinds work beside C4, and an error stays an error', async () => {
    const c4 =
      '!include https://raw.githubusercontent.com/plantuml-stdlib/C4-PlantUML/master/C4_Container.puml\nPerson(user, "User") <1>'
    const sandboxed = `!include <C4/C4_Context>\nPerson(a, "Found %file_exists('${PLANTUML_JAR}')")`
    const source = `${block('plantuml', '!include <C4/C4_Context>\nPersn(a)')}${block('c4plantuml', c4)}<1> The user\n\n${block('plantuml', '@startsalt\n{\n[OK]\n}\n@endsalt')}${block('plantuml', sandboxed)}${block('plantuml,format=txt', 'A -> B')}`
    const site = await buildPage(source, { config })
    expect(site.messages).toMatchObject([
      { msg: expect.stringContaining('at "Persn(a)", PlantUML says: Syntax Error'), file: { line: 4 } },
    ])
    expect(wordsOf(site)).toEqual([expect.stringContaining('User'), 'OK', expect.stringMatching(/Found\s+0/)])
    expect([hotspotsOf(site).length, site.all('.diagram-text pre')[0].textContent]).toEqual([
      1,
      expect.stringContaining('|A|'),
    ])
  })

  it('an error in text output is an error too', async () => {
    const site = await buildPage(block('plantuml,format=txt', 'A -> B\nnot a statement at all'), { config })
    expect(site.messages).toMatchObject([{ msg: expect.stringContaining('PlantUML says: Syntax Error') }])
  })

  it('it draws what the built-in engine would leave out, and reads no file', async () => {
    const sources = [
      'A -> B : <math>x^2</math>',
      'note as N\n{{\nclass X\n}}\nend note',
      'sprite $b jar:archimate/business-process\nrectangle "<$b>"',
      '!include <tupadr3/common>\n!include <tupadr3/font-awesome/star>\nFA_STAR(s)',
    ]
    const secret = `!include <tupadr3/common>\nrectangle "%file_exists('${PLANTUML_JAR}')"`
    const site = await buildPage([...sources, secret].map((source) => block('plantuml', source)).join(''), { config })
    expect([site.messages, wordsOf(site).at(-1)]).toEqual([[], '0'])
    expect(drawingsOf(site).map((svg) => /<image|<path/.test(svg))).toEqual([...sources.map(() => true), false])
  })

  it('a path that leads nowhere stops the build, and so does the setting in an antora.yml', async () => {
    await expect(buildPage('Text', { config: { diagrams: { plantuml_jar: './gone.jar' } } })).rejects.toThrow(
      'there is no such file',
    )
    const files = {
      'guide/antora.yml': 'name: guide\nversion: ~\next:\n  figures:\n    diagrams: { plantuml_jar: a.jar }',
    }
    await expect(buildPage('Text', { files })).rejects.toThrow('unknown key "ext.figures.diagrams.plantuml_jar"')
  })
})

describe('an include by URL', () => {
  it('is fetched once if the playbook allows it, and within limits', async () => {
    const { origin, requests } = await startMock()
    const index = ['a', 'gone', 'big'].map((name) => block('plantuml', `!include ${origin}/${name}.puml`)).join('')
    const directory = writeSite({
      startsCold: true,
      pages: { index },
      playbook: { asciidoc: { attributes: { 'allow-uri-read': true } } },
    })
    await generate(directory)
    const site = await generate(directory)
    expect([wordsOf(site), requests.filter((url) => /\/[ab]\./.test(url))]).toEqual([
      ['Remote'],
      ['/a.puml', '/b.puml'],
    ])
    expect(site.messages.map(({ msg }) => /\((.*)\)/.exec(msg)[1])).toEqual(['status 404', 'it is over 1 MB'])
  })

  it('is not fetched because a component or a page says so', async () => {
    const { origin, requests } = await startMock()
    const files = { 'guide/antora.yml': "name: guide\nversion: ~\nasciidoc:\n  attributes:\n    allow-uri-read: ''" }
    const site = await buildPage(`:allow-uri-read:\n\n${block('plantuml', `!include ${origin}/b.puml`)}`, { files })
    expect([site.messages.length, requests]).toEqual([1, []])
  })
})

describe('beside asciidoctor-kroki', () => {
  it('we draw our languages, it draws the others, and its SVG has parts too', async () => {
    const { origin, requests } = await startMock()
    const asciidoc = {
      extensions: [createRequire(import.meta.url).resolve('asciidoctor-kroki')],
      attributes: { 'kroki-server-url': origin, 'kroki-fetch-diagram': true },
    }
    const site = await buildPage(
      `${block('plantuml', 'actor Ours')}${block('mermaid', 'graph TD')}The hotspot:box[box].`,
      { playbook: { asciidoc } },
    )
    expect([site.messages, wordsOf(site)]).toEqual([[], ['Ours']])
    expect(site.notices.join()).not.toContain('nothing draws')
    expect(hotspotsOf(site)).toMatchObject([{ figure: 2, region: '20,20,20,20' }])
    await expect.poll(() => requests.map((url) => url.split('/')[1])).toEqual(['mermaid'])
    const listed = await buildPage(block('mermaid', 'graph TD\nOurs'), { playbook: { asciidoc }, config: ALL_ENGINES })
    expect([wordsOf(listed), requests.length]).toEqual([['Ours'], 1])
  })

  it.each(['asciidoc.extensions', 'processors'])(
    'listed in %s, it draws ours where a page turns them off',
    async (key) => {
      const kroki = createRequire(import.meta.url).resolve('asciidoctor-kroki')
      const attributes = { 'kroki-server-url': 'http://127.0.0.1:9' }
      const source = `${block('plantuml', 'actor Ours')}:figures-diagrams: false\n\n${block('plantuml', 'actor Theirs')}plantuml::partial$a.puml[png]`
      const site = await buildPage(source, {
        partials: { 'a.puml': 'actor A' },
        playbook: { asciidoc: { attributes, extensions: key === 'processors' ? [] : [kroki] } },
        config: key === 'processors' ? { processors: [{ require: kroki }] } : {},
      })
      const urls = site.all('.kroki img').map((image) => image.getAttribute('src').split('/').slice(3, 5).join('/'))
      expect([site.messages, wordsOf(site), urls]).toEqual([[], ['Ours'], ['plantuml/svg', 'plantuml/png']])
    },
  )
})

describe('an engine', () => {
  it('is started only for a diagram that is not in the cache', async () => {
    const probe =
      "const processes = require('node:child_process'), { fork } = processes; processes.fork = (...all) => (console.log('forked'), fork(...all))"
    const directory = writeSite({ pages: { index: 'Text' }, startsCold: true, files: { 'probe.js': probe } })
    const startsEngine = async () =>
      (
        await promisify(execFile)(process.execPath, [ANTORA, '--require', './probe.js', 'playbook.json'], {
          cwd: directory,
        })
      ).stdout.includes('forked')
    const withoutDiagram = await startsEngine()
    writeFiles(directory, { 'guide/modules/ROOT/pages/index.adoc': block('ditaa', 'art') })
    expect([withoutDiagram, await startsEngine(), await startsEngine()]).toEqual([false, true, false])
  })
})
