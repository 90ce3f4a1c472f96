import type { Fault } from '../../model/fault'
import type { ContentFile, Logger } from './types'

/** Logs in the shape of Antora's own messages: file, line, and the includes that led there. */
export function logFault(logger: Logger, page: ContentFile, { message, location, level }: Fault): void {
  const stack = []
  for (let from = location.includedFrom; from; from = from.includedFrom) {
    stack.push({ file: from.file ?? page.src, line: from.line })
  }
  logger[level ?? 'warn'](
    { file: location.file ?? page.src, line: location.line, ...(stack.length > 0 && { stack }) },
    message,
  )
}
