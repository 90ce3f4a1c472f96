import { decodeText } from '../../base/text/decode-text'

/** Whether a regions file may list something to redact, also under a key with a slip in it. It needs no parser. */
export function mayRedact(contents: Uint8Array): boolean {
  return /redact|^\s*re(?!gions\b|view\b|named\b)\w*\s*:\s*\[/im.test(decodeText(contents))
}
