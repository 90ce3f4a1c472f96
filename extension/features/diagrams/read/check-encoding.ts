import type { SourceLine } from '../../../model/diagram'
import { ContentError } from '../../../model/fault'

export function checkEncoding(lines: readonly SourceLine[]): void {
  const garbled = lines.find(({ text }) => text.includes('\uFFFD'))
  if (garbled) throw new ContentError('its source is in neither UTF-8 nor UTF-16; save it as UTF-8', garbled.location)
}
