import { lazily } from '../../base/lazily'

/** A site without regions files never loads the YAML parser. */
export const loadInspector = lazily<typeof import('./inspect-regions.js')>(__dirname, './inspect-regions')
