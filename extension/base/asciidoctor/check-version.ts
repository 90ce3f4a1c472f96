import { isOpalObject, rubyVersion } from './opal/runtime'

const TOO_NEW_OR_OLD =
  'antora-figures: this version of Asciidoctor.js cannot run the extension, which works with versions 2.2 and 3; install one with: npm install --save-dev asciidoctor@3'

/**
 * Throws unless the running Asciidoctor.js is one whose insides `opal/` knows, and `registry` is from that copy.
 * Versions 2.2 and 3 are both compiled from the Ruby program's version 2. Version 4 is written anew.
 */
export function checkAsciidoctor(registry?: object): void {
  if (!rubyVersion()?.startsWith('2.') || (registry && !isOpalObject(registry))) throw new Error(TOO_NEW_OR_OLD)
}
