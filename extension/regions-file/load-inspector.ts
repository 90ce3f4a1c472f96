import { createRequire } from 'node:module'
import type * as inspector from './inspect-regions'

/** A site without regions files never loads the YAML parser. */
export function loadInspector(): typeof inspector {
  return createRequire(__filename)('./inspect-regions') as typeof inspector
}
