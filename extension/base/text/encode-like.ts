import { decodeText } from './decode-text'

/** Encodes text with the byte order mark, encoding and line ends of the file that it replaces. */
export function encodeLike(text: string, former: Uint8Array = new Uint8Array()): Buffer {
  const lines = decodeText(former).includes('\r\n') ? text.replaceAll('\n', '\r\n') : text
  const start = Buffer.from(former.subarray(0, 3)).toString('hex')
  if (start.startsWith('fffe')) return Buffer.from(`\uFEFF${lines}`, 'utf16le')
  if (start.startsWith('feff')) return Buffer.from(`\uFEFF${lines}`, 'utf16le').swap16()
  return Buffer.from(start === 'efbbbf' ? `\uFEFF${lines}` : lines)
}
