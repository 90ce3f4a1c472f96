import { createRequire } from 'node:module'
import { checkAsciidoctor } from '../../base/asciidoctor/check-version'
import type { Document } from '../../base/asciidoctor/types'
import { MissingPeerError, resolvePeer } from '../../base/optional-peer'
import type { AsciiDocConfig, ContentCatalog, GeneratorFunctions } from '../../hosts/antora/types'

/** The steps of Antora's own pipeline that the commands run. */
export interface Antora {
  buildPlaybook: (parameters: string[], env: object) => unknown
  aggregateContent: (playbook: object) => Promise<unknown>
  resolveAsciiDocConfig: (playbook: object) => AsciiDocConfig
  classifyContent: (playbook: object, aggregate: object[], config: AsciiDocConfig) => ContentCatalog
  loadAsciiDoc: GeneratorFunctions['loadAsciiDoc']
  extractAsciiDocMetadata: (document: Document) => object
}

const GENERATOR = '@antora/site-generator'

let loaded: Antora | undefined

/** The site's own Antora reads its pages, so that includes and resource IDs mean what they do in a build. */
export function loadAntora(): Antora {
  if (loaded) return loaded
  const bundle = resolvePeer('antora/package.json')
  const generator = resolvePeer(GENERATOR) ?? (bundle && resolvePeer(GENERATOR, bundle))
  if (!generator) throw new MissingPeerError('reading pages takes Antora', ['antora'])
  const load = (name: string) => loadSilenced(createRequire(generator).resolve(name))
  const loader = load('@antora/asciidoc-loader') as Antora
  checkAsciidoctor()
  return (loaded = {
    // Only a command that is given a playbook needs these two.
    buildPlaybook: (...given) => (load('@antora/playbook-builder') as Antora['buildPlaybook'])(...given),
    aggregateContent: (playbook) => (load('@antora/content-aggregator') as Antora['aggregateContent'])(playbook),
    resolveAsciiDocConfig: loader.resolveAsciiDocConfig,
    classifyContent: load('@antora/content-classifier') as Antora['classifyContent'],
    loadAsciiDoc: loader.loadAsciiDoc,
    extractAsciiDocMetadata: loader.extractAsciiDocMetadata,
  })
}

/** What is wrong with a page is for its build to say. Each of Antora's packages may have its own copy of the logger. */
function loadSilenced(entry: string): unknown {
  const require = createRequire(entry)
  const logger = resolvePeer('@antora/logger', entry)
  if (logger) (require(logger) as { configureLogger(options: object): void }).configureLogger({ level: 'silent' })
  return require(entry)
}
