/** What the reader points at. A pinned element stays lit while another is hovered or focused. */
export interface Pointed {
  pinned?: Element
  /** Hovered, or else focused. */
  passing?: Element
}

export interface Pointing {
  pin(element: Element | undefined): void
}

/** A click on one of these is its own. */
const CONTROLS = 'a[href], button, input, select, textarea, summary, label, video, audio, img.is-zoomable, [role="tab"]'

/** In milliseconds: the time to move the pointer from an element onto what has popped up for it. */
const GRACE = 500

/**
 * Lights together, with `is-active`, all elements that share a value of `attribute`, while one of them is hovered,
 * focused or pinned. Listens on the document, so it costs the same however many there are.
 * The pointer may rest on the element that `getPopup` gives, and all stays as it is.
 */
export function trackPointing(
  attribute: string,
  onChange?: (pointed: Pointed) => void,
  getPopup?: () => Element | undefined,
): Pointing {
  const state: Record<'hovered' | 'focused' | 'pinned', Element | undefined> = {
    hovered: undefined,
    focused: undefined,
    pinned: undefined,
  }
  let lit: Element[] = []
  let leaving: number | undefined

  const keyOf = (element?: Element) => element?.getAttribute(attribute)
  // A cell that spans rows belongs to none of them.
  const find = (target: EventTarget | null) => {
    const found = target instanceof Element ? target.closest(`[${attribute}], [${attribute}] > [rowspan]`) : null
    return found?.hasAttribute(attribute) ? found : undefined
  }
  const groupOf = (element?: Element) =>
    element ? [...document.querySelectorAll(`[${attribute}="${CSS.escape(keyOf(element) ?? '')}"]`)] : []

  const update = (change: Partial<typeof state>) => {
    const { hovered, focused, pinned } = Object.assign(state, change)
    const passing = hovered ?? focused
    const next = [...groupOf(pinned), ...groupOf(passing)]
    for (const element of lit) if (!next.includes(element)) element.classList.remove('is-active')
    for (const element of (lit = next)) element.classList.add('is-active')
    onChange?.({ pinned, passing })
  }
  // Releasing must show, so focus, which a click or tap leaves behind, stops counting.
  const togglePin = (element: Element) =>
    update({ focused: undefined, pinned: keyOf(element) === keyOf(state.pinned) ? undefined : element })
  const hover = (event: PointerEvent, target: EventTarget | null) => {
    const hovered = find(target)
    const popup = getPopup?.()
    clearTimeout(leaving)
    if (event.pointerType === 'touch' || hovered === state.hovered || popup?.contains(target as Node | null)) return
    if (popup && !hovered) leaving = setTimeout(update, GRACE, { hovered })
    else update({ hovered })
  }

  document.addEventListener('pointerover', (event) => hover(event, event.target))
  document.addEventListener('pointerout', (event) => hover(event, event.relatedTarget))
  document.addEventListener('focusin', ({ target }) => {
    // A link or the title of a collapsible takes the focus for what is in it.
    const focused = find((target as Element).closest('a, summary')?.querySelector(`[${attribute}]`) ?? target)
    // The keyboard wins over a pointer that only rests somewhere.
    if (focused) update({ focused, hovered: (target as Element).matches(':focus-visible') ? undefined : state.hovered })
  })
  document.addEventListener('focusout', () => {
    if (state.focused) update({ focused: undefined })
  })
  document.addEventListener('click', ({ target }) => {
    const element = find(target)
    if (!element) return
    const control = (target as Element).closest(CONTROLS)
    const selection = getSelection()
    const isSelecting = selection?.isCollapsed === false && selection.containsNode(element, true)
    if (control || isSelecting) update({ focused: undefined })
    else togglePin(element)
  })
  document.addEventListener('keydown', (event) => {
    const element = find(event.target)
    if (event.key === 'Escape') {
      // An open dialog takes this Escape for itself.
      if (!document.querySelector('dialog[open]')) update({ hovered: undefined, focused: undefined, pinned: undefined })
    } else if (element && element === event.target && (event.key === 'Enter' || event.key === ' ')) {
      event.preventDefault()
      togglePin(element)
    }
  })

  return { pin: (pinned) => update({ pinned }) }
}
