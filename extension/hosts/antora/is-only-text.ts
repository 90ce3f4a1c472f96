import { hasGlobalGroups } from '../../base/asciidoctor/opal/registry'
import { SIGN } from '../conversion/register-processors'
import type { PageContext } from './types'

const mayNeedUs = (text: string) => SIGN.test(text) || /include::|docinfo/.test(text)

/** Whether it is certain, before parsing, that a page has no figure and no docinfo. It then gets no processor at all. */
export function isOnlyText({ file, config }: PageContext): boolean {
  const isAlone = config.extensions?.every(({ isOurs }) => isOurs) === true && !hasGlobalGroups()
  return isAlone && !mayNeedUs(file.contents.toString()) && !mayNeedUs(JSON.stringify(config.attributes ?? {}))
}
