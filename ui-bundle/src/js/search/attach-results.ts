import { create } from '../page/create'
import { translate } from '../page/translate'
import type { Find } from './find-hits'
import { renderHit } from './render-hit'
import { createVersionChoice } from './version-choice'

/** Makes the search field a combobox. Focus stays in the field while the arrow keys choose a result. */
export function attachResults(
  input: HTMLInputElement,
  panel: HTMLElement,
  find: Find,
  { siteRoot, home }: { siteRoot: string; home: string },
): void {
  const status = panel.querySelector('.search-status') ?? panel
  const list = create('div', { id: 'search-results', role: 'listbox', ariaLabel: input.ariaLabel ?? input.placeholder })
  const version = createVersionChoice(home, () => update())
  panel.append(version.element, list)
  const hasFocus = (target: EventTarget | null) => target === input || panel.contains(target as Node | null)
  Object.assign(input, { role: 'combobox', ariaAutoComplete: 'list', autocomplete: 'off' })
  input.setAttribute('aria-controls', list.id)
  let options: HTMLAnchorElement[] = []
  let chosen = 0

  const choose = (index: number) => {
    chosen = index
    for (const option of options) option.ariaSelected = String(option === options[chosen])
    keepInView(options[chosen], list)
    input.setAttribute('aria-activedescendant', options[chosen]?.id ?? '')
  }
  const setOpen = (isOpen: boolean) => {
    panel.hidden = !isOpen
    if (isOpen) keepInWindow(panel)
    input.ariaExpanded = String(isOpen && options.length > 0)
  }
  const update = () => {
    const query = input.value.trim()
    const { hits, versions } = find(query, version.chosen)
    version.offer(versions)
    options = hits.map((hit, index) => renderHit(hit, siteRoot, `search-result-${index}`))
    list.replaceChildren(...options)
    list.hidden = options.length === 0
    const [key, value] = list.hidden ? ['search-empty', query] : ['search-results', String(options.length)]
    status.textContent = translate(key).replace('%s', () => value)
    setOpen(query !== '' && hasFocus(document.activeElement))
    choose(0)
  }

  input.addEventListener('input', update)
  input.addEventListener('focus', update)
  for (const part of [input, panel])
    part.addEventListener('focusout', ({ relatedTarget }) => {
      if (!hasFocus(relatedTarget)) setOpen(false)
    })
  version.element.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') input.focus()
  })
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: options.length - 1 }[event.key]
    if (event.isComposing) return
    if (event.key === 'Escape') input.blur()
    else if (event.key === 'Enter') options[chosen]?.click()
    else if (step !== undefined && options.length > 0) choose((chosen + step) % options.length)
    else return
    event.preventDefault()
  })
  // Keeps the focus in the field, so that the results are still there when the click ends.
  panel.addEventListener('mousedown', (event) => {
    if (!(event.target instanceof HTMLSelectElement || event.target instanceof HTMLOptionElement))
      event.preventDefault()
  })
  list.addEventListener('click', () => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur()
  })
  update()
}

/** `scrollIntoView` would scroll the page too. */
function keepInView(option: Element | undefined, list: Element): void {
  if (!option) return
  const [inner, outer] = [option.getBoundingClientRect(), list.getBoundingClientRect()]
  list.scrollTop += Math.min(inner.top - outer.top, Math.max(0, inner.bottom - outer.bottom))
}

/** Many links in the header push the field, and the panel that hangs from it, towards the window's edge. */
function keepInWindow(panel: HTMLElement): void {
  const margin = 12
  panel.style.translate = ''
  const { left, right } = panel.getBoundingClientRect()
  panel.style.translate = `${Math.max(margin - left, Math.min(0, innerWidth - margin - right))}px`
}
