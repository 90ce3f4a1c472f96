import { join } from 'node:path'

export const ROOT = join(__dirname, '..', '..')
export const SOURCE = join(ROOT, 'ui-bundle', 'src')
/** The bundle, unpacked. */
export const STAGE = join(ROOT, 'build', 'ui')
/** What the extension adds to other UIs. */
export const OVERLAY = join(ROOT, 'build', 'ui-overlay')
export const BUNDLE = join(ROOT, 'build', 'ui-bundle.zip')

/** The oldest browsers that have `light-dark()`, `:has()` and popovers. */
export const BROWSERS = ['chrome123', 'firefox125', 'safari17.5']
