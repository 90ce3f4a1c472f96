import { lazily } from '../../base/lazily'

/** A site without regions files never loads the YAML parser. */
export const loadInspector = lazily<typeof import('./inspect-regions.js')>(__dirname, './inspect-regions')
export const loadPairCheck = lazily<typeof import('./dark-pair.js')>(__dirname, './dark-pair')
