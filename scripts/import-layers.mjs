// An ESLint rule that holds extension/ to its layers. ESLint loads it as it is, hence JavaScript.
import { dirname, relative, resolve, sep } from 'node:path'

const EXTENSION = resolve(import.meta.dirname, '..', 'extension')

/** From the top. A file imports from its own layer and those below it. */
const LAYERS = ['authoring', 'index', 'hosts', 'features', 'regions', 'model', 'settings', 'base']

/**
 * Why the file at `from` must not import the one at `to`. Undefined if it may.
 * @param {string} from
 * @param {string} to
 */
function whyNot(from, to) {
  const [[layer = '', folder], [otherLayer = '', otherFolder]] = [placeOf(from), placeOf(to)]
  if (layer === '..') {
    return ['..', 'base'].includes(otherLayer) ? undefined : `The UI bundle takes only base/ from the extension.`
  }
  if (otherLayer === '..') return 'The package ships nothing from outside extension/.'
  const stray = [layer, otherLayer].find((name) => !LAYERS.includes(name))
  if (stray !== undefined) return `${stray} is in no layer. Move it into one of ${LAYERS.join(', ')}.`
  if (LAYERS.indexOf(otherLayer) < LAYERS.indexOf(layer)) {
    return `${layer} lies below ${otherLayer}, and imports only go down. Move what both need down, or pass it in.`
  }
  if (layer === 'features' && otherLayer === layer && folder !== otherFolder) {
    return 'Features do not import each other. Share it through model/, or wire them together in hosts/.'
  }
  return undefined
}

/** @param {string} path */
function placeOf(path) {
  return (relative(EXTENSION, path).replace(/\.[jt]sx?$/, '') || 'index').split(sep)
}

/** @type {import('eslint').Rule.RuleModule} */
export const importLayers = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    /** @param {import('estree').Literal} node */
    ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration, ImportExpression, TSImportType) > Literal'(
      node,
    ) {
      const request = String(node.value)
      const message = request.startsWith('.') && whyNot(context.filename, resolve(dirname(context.filename), request))
      if (message) context.report({ node, message })
    },
  }),
}
