import { textOf } from '../hotspots/parts'
import { create } from '../page/create'
import type { Stage } from './create-stage'

export interface Steps {
  count: number
  /** Goes round, by way of the whole image. */
  move(by: number): void
  goTo(key: string | null | undefined): void
}

/** Walks the hotspots of a copied frame in the order of their text. `title` is the caption of the whole image. */
export function createSteps(frame: Element, stage: Stage, caption: HTMLElement, title: string): Steps {
  const parts = [...frame.querySelectorAll<HTMLElement | SVGElement>('[data-step]')]
  const keys = new Set(parts.map(({ dataset }) => dataset.step))
  const triggers = [...document.querySelectorAll<HTMLElement>('.hotspot-trigger')].filter(({ dataset }) =>
    keys.delete(dataset.hotspot),
  )
  let index = -1

  const go = (next: number) => {
    const trigger = triggers[(index = next)]
    const lit = parts.filter((part) =>
      part.classList.toggle('is-active', part.dataset.step === trigger?.dataset.hotspot),
    )
    const progress = create('span', { className: 'zoom-progress' }, `${index + 1} / ${triggers.length}`)
    caption.replaceChildren(...(trigger ? [progress, ' ', textOf(trigger)] : [title]))
    stage.show(lit.find((part) => part.matches('.hotspot-region')))
  }
  const stops = triggers.length + 1
  return {
    count: triggers.length,
    move: (by) => go(((index + 1 + by + stops) % stops) - 1),
    goTo: (key) => go(triggers.findIndex(({ dataset }) => dataset.hotspot === key)),
  }
}
