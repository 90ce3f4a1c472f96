import { create } from '../page/create'
import { translate } from '../page/translate'
import { withoutPrompts } from './without-prompts'

const CONFIRMATION_MS = 1600

export function addCopyButtons(): void {
  if (!('clipboard' in navigator)) return
  for (const pre of document.querySelectorAll('.doc :is(.listingblock, .literalblock) > .content > pre')) {
    const status = create('span', { role: 'status' })
    const button = create('button', { type: 'button', className: 'copy-button', title: translate('copy') })
    button.ariaLabel = button.title
    button.addEventListener('click', () => {
      void navigator.clipboard.writeText(codeOf(pre)).then(() => {
        status.textContent = translate('copied')
        setTimeout(() => (status.textContent = ''), CONFIRMATION_MS)
      })
    })
    pre.after(create('div', { className: 'source-toolbox' }, status, button))
  }
}

function codeOf(pre: Element): string {
  const copy = pre.cloneNode(true) as Element
  for (const number of copy.querySelectorAll('i.conum + b')) number.remove()
  for (const callout of copy.querySelectorAll('.conum')) callout.replaceWith('\0')
  // Without font icons, Asciidoctor leaves the comment mark that hid the callout.
  const guard = pre.querySelector('b.conum') ? '(?:(?://|#|--|;;) ?)?' : ''
  const code = copy.textContent.replace(new RegExp(`[ \\t]*${guard}(?:\\0 ?)+$`, 'gm'), '').replaceAll('\0', '')
  return withoutPrompts(code, pre.querySelector('code')?.dataset.lang)
}
