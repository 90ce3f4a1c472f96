import { onAddressed } from '../page/address'
import { recall, remember } from '../page/storage'

interface TabSet {
  tabs: HTMLElement[]
  panels: HTMLElement[]
  /** Sets of one group show the tab of the same name. */
  group?: string
}

const GROUP_CLASS = 'data-sync-group-id='

/** Works the markup of `@asciidoctor/tabs`, with the class names of that project's own script. */
export function enhanceTabs(): void {
  const sets = Array.from(document.querySelectorAll<HTMLElement>('.tabs:has(> .content > .tablist)'), prepare)

  const choose = (set: TabSet, tab: HTMLElement) => {
    const topBefore = tab.getBoundingClientRect().top
    select(set, tab)
    if (set.group === undefined) return
    remember(`tabs:${set.group}`, nameOf(tab))
    for (const other of sets) {
      if (other !== set && other.group === set.group)
        select(
          other,
          other.tabs.find((it) => nameOf(it) === nameOf(tab)),
        )
    }
    // A set further up may have changed its height.
    scrollBy({ top: tab.getBoundingClientRect().top - topBefore, behavior: 'instant' })
  }

  for (const set of sets) {
    const remembered = set.group === undefined ? null : recall(`tabs:${set.group}`)
    select(set, set.tabs.find((tab) => nameOf(tab) === remembered) ?? set.tabs[0])
    for (const [index, tab] of set.tabs.entries()) {
      tab.addEventListener('click', () => choose(set, tab))
      tab.addEventListener('keydown', (event) => {
        const forwards = tab.matches(':dir(rtl)') ? -1 : 1
        const moves: Partial<Record<string, number>> = {
          ArrowRight: index + forwards,
          ArrowLeft: index - forwards,
          Home: 0,
          End: -1,
        }
        const move = moves[event.key]
        const next = move === undefined || event.altKey ? undefined : set.tabs.at(move % set.tabs.length)
        if (!next) return
        event.preventDefault()
        choose(set, next)
        next.focus()
      })
    }
  }
  onAddressed((target) => (target.closest<HTMLElement>('.tablist .tab') ?? tabOf(target))?.click())
}

function prepare(block: HTMLElement): TabSet {
  const list = block.querySelector('.tablist > ul')
  const tabs = [...(list?.children ?? [])] as HTMLElement[]
  const panels = [...block.querySelectorAll<HTMLElement>(':scope > .content > .tabpanel')]
  list?.setAttribute('role', 'tablist')
  for (const panel of panels) Object.assign(panel, { role: 'tabpanel', tabIndex: 0 })
  for (const tab of tabs) {
    tab.role = 'tab'
    const panel = panels.find((candidate) => isPanelOf(candidate, tab))
    if (panel) tab.setAttribute('aria-controls', panel.id)
  }
  block.classList.remove('is-loading')
  if (!block.matches('.is-sync')) return { tabs, panels }
  const named = [...block.classList].find((name) => name.startsWith(GROUP_CLASS))?.slice(GROUP_CLASS.length)
  return { tabs, panels, group: named ?? tabs.map(nameOf).sort().join('|') }
}

function select({ tabs, panels }: TabSet, chosen: HTMLElement | undefined): void {
  if (!chosen) return
  for (const tab of tabs) {
    tab.ariaSelected = String(tab.classList.toggle('is-selected', tab === chosen))
    tab.tabIndex = tab === chosen ? 0 : -1
  }
  for (const panel of panels) panel.hidden = panel.classList.toggle('is-hidden', !isPanelOf(panel, chosen))
}

/** Several tabs may share one panel. */
function isPanelOf(panel: Element, tab: Element): boolean {
  return panel.getAttribute('aria-labelledby')?.split(' ').includes(tab.id) ?? false
}

function tabOf(panel: Element): HTMLElement | null {
  return panel.matches('.tabpanel') ? document.querySelector(`[aria-controls="${CSS.escape(panel.id)}"]`) : null
}

function nameOf(tab: Element): string {
  return tab.textContent.trim()
}
