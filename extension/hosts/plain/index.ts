import { checkAsciidoctor } from '../../base/asciidoctor/check-version'
import { addGroup, documentOf, hasBlock } from '../../base/asciidoctor/opal/registry'
import type { Registry } from '../../base/asciidoctor/types'
import { DEFAULT_SETTINGS } from '../../settings/options'
import { registerProcessors } from '../conversion/register-processors'
import { textFinder } from './find-on-disk'
import { registerPlainCallouts } from './plain-callouts'
import { renderDocument } from './render-document'
import { registerAssets } from './standalone-assets'
import type { DiskDocument, Extensions } from './types'

const GROUP = 'antora-figures'

/** The extension for Asciidoctor.js without Antora. It takes a registry, or `Asciidoctor.Extensions` for every document. */
export function register<Target extends object>(registry: Target): Target {
  checkAsciidoctor(registry)
  if ('register' in registry) (registry as Extensions).register(GROUP, (active) => activate(active))
  else addGroup(registry as Registry, GROUP, (active) => activate(active))
  return registry
}

const activated = new WeakSet<object>()

function activate(registry: Registry): void {
  const document = documentOf(registry) as DiskDocument
  // It may be registered both for every document and for this one.
  if (activated.has(document)) return
  activated.add(document)
  registerProcessors(registry, {
    settings: DEFAULT_SETTINGS,
    findText: textFinder(document),
    // They only show their source here, so an extension that can draw them keeps them.
    leavesDiagrams: hasBlock(registry, 'plantuml'),
    onConverted: (description, html) => renderDocument(document, description, html),
  })
  registerAssets(registry)
  registerPlainCallouts(registry)
}
