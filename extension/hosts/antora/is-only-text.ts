import { hasGlobalGroups } from '../../base/asciidoctor/opal/registry'
import { OPTIONAL_ENGINES } from '../../settings/options'
import type { AsciiDocConfig, PageContext } from './types'

/** Text without any of this holds nothing of ours, and brings in no other text. */
const SIGN = new RegExp(
  String.raw`image:|hotspot|hover|figures-|figures::|include::|docinfo|plantuml|graphviz|ditaa|\b(?:${OPTIONAL_ENGINES.join('|')})\b`,
)

/** A reference that names an ID on another page, or may do so through an attribute, and that may have no text. */
export const REFERENCE_SIGN = /xref:[^\n[#}]*[#}][^\n[]*\[(?:\]|[^\]]*=)|<<[^\n,>#}]*[#}][^\n,>]*>>/

/** Whether it is certain, before parsing, that a page has no figure and no docinfo. It then gets no processor at all. */
export function isOnlyText({ file, config }: PageContext): boolean {
  // Another extension may make a figure out of anything.
  const isAlone = config.extensions?.every(({ isOurs }) => isOurs) === true && !hasGlobalGroups()
  return isAlone && hasNoSign(file.contents.toString(), config, REFERENCE_SIGN)
}

/** Whether neither a text nor the attributes that it may use hold any of our syntax, or one of the `others`. */
export function hasNoSign(text: string, { attributes = {} }: AsciiDocConfig, ...others: RegExp[]): boolean {
  const hasSign = (own: string) => SIGN.test(own) || others.some((sign) => sign.test(own))
  return !hasSign(text) && !hasSign(JSON.stringify(attributes))
}
