import { execSync } from 'node:child_process'
import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { OUR_UI, ROOT, scratchDirectory } from '../support/site'

describe('the package', () => {
  it('holds the extension with its types, the overlay and the bundle, and no test', () => {
    const output = execSync('npm pack --dry-run --json --ignore-scripts', { cwd: ROOT, encoding: 'utf8' })
    const paths = JSON.parse(output.slice(output.indexOf('[')))[0].files.map(({ path }) => path)
    const wanted = [
      'build/extension/index.js',
      'build/extension/index.d.ts',
      'build/ui-overlay/js/hotspots.js',
      'build/ui-bundle.zip',
      'build/editor/index.html',
      'extension/schemas/regions.schema.json',
      'docs/modules/ROOT/images/editor.png',
      'LICENSE',
    ]
    expect(paths).toEqual(expect.arrayContaining(wanted))
    expect(paths.filter((path) => path.includes('.test.'))).toEqual([])
  })

  it('gets the same bundle from a build in another folder and time zone', () => {
    const cwd = scratchDirectory()
    for (const path of ['extension', 'ui-bundle', 'package.json', 'tsconfig.json', 'LICENSE'])
      cpSync(join(ROOT, path), join(cwd, path), { recursive: true })
    symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction')
    execSync('npm run build:ui', { cwd, env: { ...process.env, TZ: 'Pacific/Auckland' } })
    expect(readFileSync(join(cwd, 'build', 'ui-bundle.zip')).equals(readFileSync(OUR_UI))).toBe(true)
  })
})
