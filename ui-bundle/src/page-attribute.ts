import type { UiModel } from './ui-model'

/** Any AsciiDoc attribute of the page, where the UI model has only those that start with `page-`. */
export function pageAttribute(name: string, { page, contentCatalog }: UiModel): unknown {
  const { component, version, module, relativeSrcPath: relative } = page
  // The 404 page belongs to no component.
  const file = component
    ? contentCatalog.getById({ component: component.name, version, module, family: 'page', relative })
    : contentCatalog.getSiteStartPage()
  return file?.asciidoc?.attributes[name]
}
