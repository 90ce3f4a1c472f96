import { findResource } from '../find-resource'
import relativize from './relativize'
import type { HelperOptions } from '../ui-model'

/** Where a value from the playbook points: a URL, a resource ID of `family`, or else a file of the UI. */
export default function siteUrl(target: string, family: string, options: HelperOptions): string {
  if (/^(?:\/|#|mailto:|data:|[a-z][a-z+.-]*:\/\/)/i.test(target)) return relativize(target, options)
  const { root } = options.data
  const [id = '', fragment] = target.split('#')
  const resource = id.startsWith('img/') ? undefined : findResource(id, family, root)
  if (resource?.pub) return relativize(resource.pub.url + (fragment ? `#${fragment}` : ''), options)
  if (!id.includes(':')) return `${root.uiRootPath}/${encodeURI(target)}`
  throw new Error(`site.keys names "${target}", but there is no such ${family}; write it as component:module:file`)
}
