// The part of Antora's UI model that the helpers read.

export interface NavigationItem {
  url?: string
  urlType?: string
  hash?: string
  items?: NavigationItem[]
}

export interface ComponentVersion {
  version: string
  navigation?: NavigationItem[]
}

export interface Resource {
  src: { component: string; version: string }
  contents: Buffer
  pub?: { url: string }
  asciidoc?: { attributes: Partial<Record<string, unknown>> }
}

export interface UiModel {
  uiRootPath: string
  site: { path?: string; keys: Partial<Record<string, string | number | boolean>> }
  page: {
    url?: string
    role?: string
    contents?: Buffer
    /** The page's `page-*` attributes, without that prefix. */
    attributes: Partial<Record<string, string | number | boolean>>
    component?: { name: string }
    version?: string
    module?: string
    relativeSrcPath?: string
    navigation?: NavigationItem[]
  }
  contentCatalog: {
    findBy(criteria: object): Resource[]
    getById(id: object): Resource | undefined
    getComponents(): { name: string; latest: ComponentVersion }[]
    getComponentVersion(component: string, version: string): ComponentVersion | undefined
    getSiteStartPage(): Resource | undefined
    resolveResource(spec: string, context: object, family: string): Resource | undefined | false
  }
}

/** Handlebars passes this to a helper after the template's own arguments. */
export interface HelperOptions {
  data: { root: UiModel }
  hash: Partial<Record<string, unknown>>
  fn(context: unknown): string
}
