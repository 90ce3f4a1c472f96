import { join } from 'node:path'

/** The folder of our package.json, as seen from the built file. */
export const PACKAGE_ROOT = join(__dirname, '..', '..', '..')
