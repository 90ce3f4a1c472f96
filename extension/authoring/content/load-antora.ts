import { createRequire } from 'node:module'
import { MissingPeerError, resolvePeer } from '../../base/optional-peer'
import type { ContentCatalog, GeneratorFunctions } from '../../hosts/antora/types'

export interface Antora {
  loadAsciiDoc: GeneratorFunctions['loadAsciiDoc']
  classifyContent: (playbook: { site: object }, aggregate: object[], config: object) => ContentCatalog
}

const GENERATOR = '@antora/site-generator'

let loaded: Antora | undefined

/** The site's own Antora reads its pages, so that includes and resource IDs mean what they do in a build. */
export function loadAntora(): Antora {
  if (loaded) return loaded
  const bundle = resolvePeer('antora/package.json')
  const generator = resolvePeer(GENERATOR) ?? (bundle && resolvePeer(GENERATOR, bundle))
  if (!generator) throw new MissingPeerError('reading pages takes Antora', ['antora'])
  const require = createRequire(generator)
  // What is wrong with a page is for its build to say.
  ;(require('@antora/logger') as { configureLogger(options: object): void }).configureLogger({ level: 'silent' })
  return (loaded = {
    loadAsciiDoc: require('@antora/asciidoc-loader') as Antora['loadAsciiDoc'],
    classifyContent: require('@antora/content-classifier') as Antora['classifyContent'],
  })
}
