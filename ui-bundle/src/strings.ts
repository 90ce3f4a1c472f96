import type { UiModel } from './ui-model'

/** Strings that scripts show. A page carries them in a `meta` element. */
export const SCRIPT_STRINGS = {
  copy: 'Copy code',
  copied: 'Copied',
  'search-loading': 'Loading…',
  'search-empty': 'No results for “%s”',
  'search-failed': 'Search could not be loaded.',
  'search-results': 'Results: %s',
  versions: 'Version',
  'zoom-open': 'Enlarge image',
  'zoom-viewer': 'Image viewer',
  'zoom-in': 'Zoom in',
  'zoom-out': 'Zoom out',
  'zoom-whole': 'Show the whole image',
  'zoom-close': 'Close',
  'zoom-tour': 'Use the arrows to step through its parts (%s).',
  'zoom-previous': 'Previous hotspot',
  'zoom-next': 'Next hotspot',
}

/** Every word of the interface. The attribute `page-ui-KEY` overrides one, for a site, a component or a page. */
export const STRINGS: Readonly<Partial<Record<string, string>>> = {
  skip: 'Skip to content',
  'site-menu': 'Site menu',
  navigation: 'Navigation',
  'navigation-section': 'Pages under %s',
  components: 'Components and versions',
  home: 'Home',
  breadcrumbs: 'Breadcrumbs',
  contents: 'On this page',
  'version-missing': 'not in this version',
  'version-outdated': 'This page is for version %s, which is not the latest.',
  'version-prerelease': 'This page is for version %s, which is not released yet.',
  'version-latest': 'Go to version %s',
  edit: 'Edit this page',
  pagination: 'Previous and next page',
  previous: 'Previous',
  next: 'Next',
  theme: 'Theme',
  'theme-system': 'System',
  'theme-light': 'Light',
  'theme-dark': 'Dark',
  search: 'Search',
  untitled: 'Untitled',
  video: 'Video',
  'not-found': 'Page not found',
  'not-found-help': 'There is no page at this address. It may have moved, or the link may be mistyped.',
  'not-found-search': 'Search this site',
  'not-found-home': 'Go to the start page',
  footer: 'Built with Antora',
  ...SCRIPT_STRINGS,
}

export function stringFor(key: string, { page }: UiModel): string {
  return String(page.attributes[`ui-${key}`] ?? STRINGS[key] ?? key)
}
