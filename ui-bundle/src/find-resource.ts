import type { Resource, UiModel } from './ui-model'

/**
 * What a resource ID in the playbook names. One without a component is looked for in that of the start page, and then
 * in the latest version of each other.
 */
export function findResource(id: string, family: string, { contentCatalog }: UiModel): Resource | undefined {
  const start = contentCatalog.getSiteStartPage()?.src
  const latest = contentCatalog.getComponents().map(({ name, latest: { version } }) => ({ component: name, version }))
  for (const { component, version } of [...(start ? [start] : []), ...latest]) {
    const resource = contentCatalog.resolveResource(id, { component, version, module: 'ROOT' }, family)
    if (resource && resource.pub) return resource
  }
  return undefined
}
