import { Markup, withoutTags } from '../../../extension/base/html/markup'
import type { HelperOptions } from '../ui-model'

/** HTML without its tags. With `attribute=true` it is fit to stand in double quotes. */
export default function detag(html: string | number | undefined, options?: HelperOptions): string | undefined {
  const text = html?.toString().includes('<') ? withoutTags(new Markup(String(html))) : html?.toString()
  return options?.hash.attribute ? text?.replaceAll('"', '&quot;') : text
}
