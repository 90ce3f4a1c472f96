import { create } from '../page/create'
import { translate } from '../page/translate'
import { copyCaption } from './copy-caption'
import type { Stage } from './create-stage'

/** Each costs a layout. A longer text after these scrolls. */
const MAX_MEASURED = 60

export interface Steps {
  count: number
  /** Shows the current step again, for a window of another size. */
  refit(): void
  /** Goes round, by way of the whole image. */
  move(by: number): void
  goTo(key: string | null | undefined): void
}

/** Walks the hotspots of a copied frame in the order of their text. `title` says what the whole image is. */
export function createSteps(frame: Element, stage: Stage, caption: HTMLElement, title: string): Steps {
  const parts = [...frame.querySelectorAll<HTMLElement | SVGElement>('[data-step]')]
  const keys = new Set(parts.map(({ dataset }) => dataset.step))
  const triggers = [...document.querySelectorAll<HTMLElement>('.hotspot-trigger')].filter(({ dataset }) =>
    keys.delete(dataset.hotspot),
  )
  const progressOf = (text: string) => create('span', { className: 'zoom-progress' }, text)
  const hint = translate('zoom-tour', 'Use the arrows to step through its parts (%s).').replace(
    '%s',
    String(triggers.length),
  )
  const captions = [
    triggers.length > 0
      ? [create('div', {}, create('b', {}, title), ' ', progressOf(hint))]
      : [create('div', {}, title)],
    ...triggers.map((trigger, position) => [
      progressOf(`${position + 1} / ${triggers.length}`),
      ' ',
      ...copyCaption(trigger),
    ]),
  ]
  let index = -1

  const go = (next: number) => {
    const trigger = triggers[(index = next)]
    const lit = parts.filter((part) =>
      part.classList.toggle('is-active', part.dataset.step === trigger?.dataset.hotspot),
    )
    caption.replaceChildren(...(captions[index + 1] ?? []))
    caption.scrollTop = 0
    stage.show(lit.find((part) => part.matches('.hotspot-region')))
  }
  // It is as high as its longest text, so that the image does not move from step to step.
  const fitCaption = () => {
    caption.style.height = ''
    const heights = captions.slice(0, MAX_MEASURED).map((content) => {
      caption.replaceChildren(...content)
      return caption.scrollHeight
    })
    caption.style.height = `${Math.max(...heights) + 1}px`
  }
  const stops = captions.length
  return {
    count: triggers.length,
    refit() {
      fitCaption()
      go(index)
    },
    move: (by) => go(((index + 1 + by + stops) % stops) - 1),
    goTo: (key) => go(triggers.findIndex(({ dataset }) => dataset.hotspot === key)),
  }
}
