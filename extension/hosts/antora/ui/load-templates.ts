import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { compileFunction } from 'node:vm'
import type { UiTemplates } from '../../../base/ui/partials'
import type { Playbook, UiCatalog, UiFile } from '../types'

type Helper = (this: unknown, ...parameters: unknown[]) => unknown

/** All of the UI's partials and helpers, since a site's own `hotspot-*` partial may call any of them. */
export function loadTemplates(uiCatalog: UiCatalog, playbook: Playbook): UiTemplates {
  return {
    partials: new Map(uiCatalog.findByType('partial').map(({ stem, contents }) => [stem, contents.toString()])),
    helpers: new Map(uiCatalog.findByType('helper').map((file) => [file.stem, loadOnFirstCall(file, playbook)])),
  }
}

function loadOnFirstCall({ path, contents }: UiFile, playbook: Playbook): Helper {
  const module: { exports: unknown } = { exports: {} }
  return function (...parameters) {
    if (typeof module.exports !== 'function') {
      const filename = resolve(playbook.dir ?? '.', path)
      const run = compileFunction(contents.toString(), ['module', 'exports', 'require'], { filename }) as Helper
      run(module, module.exports, createRequire(filename))
    }
    return (module.exports as Helper).apply(this, parameters)
  }
}
