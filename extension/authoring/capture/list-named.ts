import type { Box } from '../../base/geometry/types'
import type { Page } from './playwright-types'

/** A control or a title of a page. */
export interface Named {
  name: string
  box: Box
  /** Around the words that show its name: its own, or those of its label. For an icon it is the control. */
  words: Box
}

// It runs in the page, and is text here since Node's types have no DOM.
const LIST_NAMED = `(() => {
  const CONTROLS = 'button, a[href], input, select, textarea, summary, h1, h2, h3, h4, h5, h6, th, [role], [aria-label], [onclick]'
  const MAX_NAME_LENGTH = 80
  const roots = [document]
  for (const root of roots) for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot)
  const hasOwnText = ({ childNodes }) => [...childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim())
  // What a reader sees may be in capitals by a style, and may hold a field.
  const textsIn = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.data.trim() ? [node] : []
    const isSilent = !node.checkVisibility?.() || node.matches('select, textarea, svg, [aria-hidden=true]')
    return isSilent ? [] : [...node.childNodes].flatMap(textsIn)
  }
  const boxOf = (thing) => (({ x, y, width, height }) => ({ x, y, width, height }))(thing.getBoundingClientRect())
  const describe = (element) => {
    const byId = element.getRootNode().getElementById(element.getAttribute('aria-labelledby')?.split(' ')[0])
    const texts = textsIn(byId ?? element.labels?.[0] ?? element)
    const range = new Range()
    if (texts[0]) range.setStartBefore(texts[0]), range.setEndAfter(texts.at(-1))
    const value = element.matches('input:is([type=button], [type=submit], [type=reset])') ? element.value : ''
    const others = ['title', 'placeholder'].map((name) => element.getAttribute(name))
    const said = [!byId && element.ariaLabel, texts.map(({ data }) => data).join(''), value, element.querySelector('img')?.alt, ...others]
    const name = said.find((text) => text && text.trim()) ?? ''
    return { name: name.replace(/\\s+/g, ' ').trim(), box: boxOf(element), words: boxOf(texts[0] ? range : element) }
  }
  const isPart = (element) => !element.matches(CONTROLS) && element.closest('button, a[href], label, summary, [role=button], [role=tab], [role=menuitem]')
  // A row of tabs stands where each of its tabs does, and has all their words.
  const isGroup = (element) => element.querySelectorAll('button, a[href], input, select, [role=button], [role=tab], [role^=menuitem], [role=radio], [role=option]').length > 1 && !hasOwnText(element)
  return roots
    .flatMap((root) => [...root.querySelectorAll('body *, :host *')])
    .filter((element) => (element.matches(CONTROLS) || hasOwnText(element)) && !isPart(element) && !isGroup(element))
    .filter((element) => element.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
    .map(describe)
    .filter(({ name, words }) => name && name.length <= MAX_NAME_LENGTH && words.width > 0)
})()`

/** Those of the main frame, in CSS pixels from the corner of the viewport. */
export async function listNamed(page: Page): Promise<Named[]> {
  return (await page.evaluate(LIST_NAMED)) as Named[]
}
