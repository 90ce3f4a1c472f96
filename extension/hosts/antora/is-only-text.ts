import { hasGlobalGroups } from '../../base/asciidoctor/opal/registry'
import { OPTIONAL_ENGINES } from '../../settings/options'
import type { AsciiDocConfig, PageContext } from './types'

/** Text without any of this holds nothing of ours, and brings in no other text. */
const SIGN = new RegExp(
  `image:|hotspot|hover|figures-|include::|docinfo|plantuml|graphviz|ditaa|${OPTIONAL_ENGINES.join('|')}`,
)

/** Whether it is certain, before parsing, that a page has no figure and no docinfo. It then gets no processor at all. */
export function isOnlyText({ file, config }: PageContext): boolean {
  // Another extension may make a figure out of anything.
  const isAlone = config.extensions?.every(({ isOurs }) => isOurs) === true && !hasGlobalGroups()
  return isAlone && hasNoSign(file.contents.toString(), config)
}

/** Whether neither a text nor the attributes that it may use hold any of our syntax. */
export function hasNoSign(text: string, { attributes = {} }: AsciiDocConfig): boolean {
  return !SIGN.test(text) && !SIGN.test(JSON.stringify(attributes))
}
