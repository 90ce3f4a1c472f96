import type { Document, Registry } from '../../base/asciidoctor/types'

// What is used of Asciidoctor.js only where there is no Antora.

export interface Extensions {
  register(name: string, group: (registry: Registry) => void): void
}

export interface DiskDocument extends Document {
  getSafe(): number
  getBaseDir(): string
  /** Keeps the path inside the base directory, as far as the safe mode asks. */
  normalizeSystemPath(target: string, start?: string): string
  normalizeWebPath(target: string, start?: string): string
}
