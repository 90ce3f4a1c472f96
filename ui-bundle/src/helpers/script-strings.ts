import { SCRIPT_STRINGS, stringFor } from '../strings'
import type { HelperOptions } from '../ui-model'

export default function scriptStrings({ data }: HelperOptions): string {
  return JSON.stringify(Object.fromEntries(Object.keys(SCRIPT_STRINGS).map((key) => [key, stringFor(key, data.root)])))
}
