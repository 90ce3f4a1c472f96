import { stringFor } from '../strings'
import type { HelperOptions } from '../ui-model'

/** An interface string as plain text: `{{t 'edit'}}`, or `{{t 'version-latest' with='2.0'}}` to fill in its `%s`. */
export default function t(key: string, { data, hash }: HelperOptions): string {
  return stringFor(key, data.root).replace('%s', () => String(hash.with))
}
