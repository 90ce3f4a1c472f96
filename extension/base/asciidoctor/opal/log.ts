import type { Document } from '../types'
import { runtime } from './runtime'

interface Logging {
  $message_with_context(text: string, context: unknown): unknown
}

/** Logs in the shape of Asciidoctor's own messages, which editors show at their line. */
export function logAt(
  document: Document,
  level: 'error' | 'warn' | 'info',
  message: string,
  place: { file?: string; name: string; line?: number },
): void {
  const opal = runtime()
  const cursor = opal.Asciidoctor.Reader.Cursor.$new(place.file ?? opal.nil, opal.nil, place.name, place.line ?? 1)
  const entry = (document as unknown as Logging).$message_with_context(message, opal.hash({ source_location: cursor }))
  opal.Asciidoctor.LoggerManager.getLogger()[`$${level}`](entry)
}

/** Until the next logger is set, which Antora does for each document. */
export function silenceLog(): void {
  const { LoggerManager, NullLogger } = runtime().Asciidoctor
  LoggerManager.setLogger(NullLogger.create())
}
