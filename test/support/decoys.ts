import * as fc from 'fast-check'

const filler = fc.string({ unit: fc.constantFrom('a', ' ', '>', '<', '\n', '</p>', '<div>', '/'), maxLength: 4 })

const HIDING_PLACES = [
  (text) => `<script>var s = \`${text}\`</script>`,
  (text) => `<SCRIPT type="text/template">${text}</SCRIPT >`,
  (text) => `<style>a::before { content: '${text}' }</style>`,
  (text) => `<!-- ${text} -->`,
  (text) => `<textarea>${text}</textarea>`,
  (text) => `<span title='${text}'></span>`,
  (text) => `<span title="${text.replaceAll('"', "'")}"></span>`,
]

/** HTML in which `markup` is only text: in a script, a style, a comment, a text area or an attribute. */
export const decoyIn = (markup) =>
  fc
    .tuple(fc.constantFrom(...HIDING_PLACES), filler, filler)
    .map(([hide, before, after]) => hide(before + markup + after))

/** HTML that has `markup` `count` times, among decoys of it. */
export const withDecoys = (markup) =>
  fc
    .array(fc.oneof(fc.constant(markup), decoyIn(markup)))
    .map((pieces) => ({ html: pieces.join(''), count: pieces.filter((piece) => piece === markup).length }))
