import { decodeHTML } from 'entities/decode'
import detag from './detag'

/** The text of some HTML, for a place where Handlebars escapes it. */
export default function plainText(html: string | undefined): string {
  return decodeHTML(detag(html) ?? '')
}
