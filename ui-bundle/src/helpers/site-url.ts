import relativize from './relativize'
import type { HelperOptions } from '../ui-model'

/** Where a value from the playbook points: a URL, a resource ID of `family`, or else a file of the UI. */
export default function siteUrl(target: string, family: string, options: HelperOptions): string {
  if (/^(?:\/|#|mailto:|data:|[a-z][a-z+.-]*:\/\/)/i.test(target)) return relativize(target, options)
  const { contentCatalog, uiRootPath } = options.data.root
  if (!target.includes(':')) return `${uiRootPath}/${encodeURI(target)}`
  const [id = '', fragment] = target.split('#')
  const resource = contentCatalog.resolveResource(id, {}, family)
  if (!resource || !resource.pub) {
    throw new Error(`site.keys names "${target}", but there is no such ${family}; write it as component:module:file`)
  }
  return relativize(resource.pub.url + (fragment ? `#${fragment}` : ''), options)
}
