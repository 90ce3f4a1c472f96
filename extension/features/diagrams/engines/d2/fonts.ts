import { asDeclaration } from '../../../../base/css/declarations'
import { nodesOf } from '../../../../base/css/parse-css'
import { escapeText } from '../../../../base/html/escape'
import { MONO_FONTS, SANS_FONTS } from '../../../../base/text/measure-text'

// D2 embeds the letters that it uses, as a family for each style. A PNG and a PDF cannot load those, so we name one
// family with weights and slants, which our own fonts can stand in for.

const FACE = /^"?(d2-\d+)-font-(mono)?-?(regular|semibold|bold|italic)?"?$/

/** The attributes that stand for one of D2's families. */
export function fontOf(name: string): Record<string, string> {
  const [, family, mono, style] = FACE.exec(name) ?? []
  if (family === undefined) return { 'font-family': name }
  return {
    'font-family': familiesOf(family, mono !== undefined),
    'font-weight': style === 'bold' ? '700' : style === 'semibold' ? '600' : '400',
    'font-style': style === 'italic' ? 'italic' : 'normal',
  }
}

export function familiesOf(family: string, isMono: boolean): string {
  return isMono ? `${family}-mono, ${MONO_FONTS}` : `${family}, ${SANS_FONTS}`
}

/** A `style` element with the fonts and animations of `sheets`, which cannot be attributes. */
export function globalRulesOf(sheets: readonly string[]): string {
  const rules = sheets.flatMap((css) =>
    nodesOf(css).flatMap(({ node, start, end }) => {
      if (node.type !== 'Atrule') return []
      if (node.name === 'keyframes') return css.slice(start, end)
      const declarations = node.block?.children.toArray().flatMap((child) => asDeclaration(child) ?? []) ?? []
      const get = (name: string) => declarations.find(({ property }) => property === name)?.value ?? ''
      return node.name === 'font-face' ? fontFaceOf(get('font-family'), get('src')) : []
    }),
  )
  return `<style>${escapeText(rules.join(''))}</style>`
}

function fontFaceOf(name: string, source: string): string {
  const descriptors = Object.entries(fontOf(name)).map(
    ([property, value]) => `${property}:${value.split(',')[0] ?? ''}`,
  )
  return `@font-face{${descriptors.join(';')};src:${source}}`
}
