import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import { differencesOf } from '../scripts/compare-plantuml/differences'
import { ROOT } from './support/site'

describe('the comparison with the jar', () => {
  it.skipIf(process.env.TEST_WITHOUT_JAVA)('finds no silent difference in our own set', async () => {
    const command = ['-r', 'esbuild-register', 'scripts/compare-plantuml', 'test/fixtures/plantuml']
    const { stdout } = await promisify(execFile)(process.execPath, command, {
      cwd: ROOT,
      env: { ...process.env, INIT_CWD: ROOT },
    })
    expect(stdout.trim().split('\n').at(-1).split(/[:;] /).sort()).toEqual([
      '0 silently different',
      '1 drawn, with a message',
      '11 the same',
      '12 diagrams',
    ])
  })

  it('sees a difference in each aspect', () => {
    const original = '<svg data-diagram-type="SEQUENCE"><a href="a.html"><text>Shop Bank</text></a><image/></svg>'
    expect(differencesOf('<svg data-diagram-type="CLASS"><text>Shop Tea</text></svg>', original, [])).toEqual([
      'kind: lacks SEQUENCE; adds CLASS',
      'texts: lacks Bank; adds Tea',
      'links: lacks a.html; adds nothing',
      'images: lacks an image; adds nothing',
    ])
  })
})
