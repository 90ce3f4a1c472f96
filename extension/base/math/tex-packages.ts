import { Configuration } from '@mathjax/src/js/input/tex/Configuration.js'
import type TexParser from '@mathjax/src/js/input/tex/TexParser.js'
import { TextParser } from '@mathjax/src/js/input/tex/textmacros/TextParser.js'
import { CommandMap, MacroMap } from '@mathjax/src/js/input/tex/TokenMap.js'
import '@mathjax/src/js/input/tex/action/ActionConfiguration.js'
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js'
import '@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js'
import '@mathjax/src/js/input/tex/base/BaseConfiguration.js'
import '@mathjax/src/js/input/tex/bbox/BboxConfiguration.js'
import '@mathjax/src/js/input/tex/begingroup/BegingroupConfiguration.js'
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js'
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js'
import '@mathjax/src/js/input/tex/bussproofs/BussproofsConfiguration.js'
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js'
import '@mathjax/src/js/input/tex/cases/CasesConfiguration.js'
import '@mathjax/src/js/input/tex/centernot/CenternotConfiguration.js'
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js'
import '@mathjax/src/js/input/tex/colortbl/ColortblConfiguration.js'
import '@mathjax/src/js/input/tex/empheq/EmpheqConfiguration.js'
import '@mathjax/src/js/input/tex/enclose/EncloseConfiguration.js'
import '@mathjax/src/js/input/tex/extpfeil/ExtpfeilConfiguration.js'
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js'
import '@mathjax/src/js/input/tex/html/HtmlConfiguration.js'
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js'
import '@mathjax/src/js/input/tex/mhchem/MhchemConfiguration.js'
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js'
import '@mathjax/src/js/input/tex/physics/PhysicsConfiguration.js'
import '@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js'
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js'
import '@mathjax/src/js/input/tex/unicode/UnicodeConfiguration.js'
import '@mathjax/src/js/input/tex/units/UnitsConfiguration.js'
import '@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js'
import '@mathjax/src/js/input/tex/verb/VerbConfiguration.js'

/** What MathJax has in a browser, at once or on first use. */
const STANDARD = [
  ...['base', 'ams', 'amscd', 'bbox', 'boldsymbol', 'braket', 'cancel', 'color', 'enclose', 'extpfeil', 'html'],
  ...['action', 'bussproofs', 'mhchem', 'newcommand', 'textmacros', 'unicode', 'verb'],
]
/** These change the meaning of common commands, or add rare ones. */
const ON_REQUEST = [
  ...['begingroup', 'cases', 'centernot', 'colortbl', 'empheq', 'gensymb', 'mathtools', 'physics', 'textcomp'],
  ...['units', 'upgreek'],
]
const OLD_NAMES = ['amsmath', 'amssymbols', 'autoload-all']

// MathJax's own \require downloads a package. Ours are all here, and a page gets those that it names.
new CommandMap('bundled', {
  require(parser: TexParser) {
    const name = parser.GetArgument('\\require')
    if (![...STANDARD, ...ON_REQUEST, ...OLD_NAMES].includes(name.toLowerCase()))
      throw new Error(`There is no package "${name}"; those to ask for are ${ON_REQUEST.join(', ')}`)
  },
  toggle() {
    throw new Error('\\toggle needs MathJax in the browser. Write each of its states as a formula of its own')
  },
})
Configuration.create('bundled', { priority: 1, handler: { macro: ['bundled'] } })

// MathJax 2, which Asciidoctor loads, takes these as they stand in \text{…}.
function keep(parser: TexParser, character: unknown): void {
  if (parser instanceof TextParser) parser.text += String(character)
}
new MacroMap('literal', { _: keep, '^': keep, '#': keep, '&': keep, '%': keep })
Configuration.create('literal', { parser: 'text', priority: 0, handler: { character: ['literal'] } })

/** The TeX packages for the formulas of one page, as options of MathJax. */
export function packagesFor(sources: readonly string[]): object {
  const text = sources.join(' ').toLowerCase()
  const isNamed = (name: string) => new RegExp(String.raw`\\require\s*\{${name}\}`).test(text)
  return {
    packages: [...STANDARD, 'bundled', ...ON_REQUEST.filter(isNamed)],
    textmacros: { packages: ['text-base', 'literal'] },
  }
}
