import { mediaOf } from './parts'
import { restoreBox } from './restore-box'

/** Keeps each image in the box that the UI gives it, and its overlay on the picture itself. */
export function fitFrames(frames: readonly HTMLElement[]): void {
  const pairs = frames.flatMap((frame) => {
    const media = mediaOf(frame)
    return media ? { frame, media } : []
  })
  const restoreAll = () => pairs.map(({ frame, media }) => restoreBox(frame, media))
  let [undoings, width] = [restoreAll(), innerWidth]
  addEventListener('resize', () => {
    if (innerWidth === width) return
    for (const undo of undoings) undo()
    ;[undoings, width] = [restoreAll(), innerWidth]
  })

  const observer = new ResizeObserver((entries) => {
    const changed = new Set(entries.map(({ target }) => target.closest('.hotspot-frame')))
    // All are measured before any is moved, so that the page is laid out once.
    const measured = pairs.flatMap((pair) => (changed.has(pair.frame) ? { ...pair, offsets: offsetsOf(pair) } : []))
    for (const { frame, offsets } of measured)
      for (const [name, offset] of Object.entries(offsets))
        frame.style.setProperty(`--hotspot-${name}`, Math.abs(offset) > 0.1 ? `${offset}px` : '')
  })
  for (const { frame, media } of pairs) for (const element of [frame, media]) observer.observe(element)
}

/** Where the picture starts in its frame, and how much smaller it is. */
function offsetsOf({ frame, media }: { frame: HTMLElement; media: HTMLElement }): Record<string, number> {
  const [outer, box, style] = [frame.getBoundingClientRect(), media.getBoundingClientRect(), getComputedStyle(media)]
  const lengthOf = (name: string) => Number.parseFloat(style.getPropertyValue(name))
  const around = (side: string) => lengthOf(`padding-${side}`) + lengthOf(`border-${side}-width`)
  const [width, height] = [box.width - around('left') - around('right'), box.height - around('top') - around('bottom')]
  const [, across, down] = /([\d.]+) \/ ([\d.]+)/.exec(style.aspectRatio) ?? []
  const ratio = Number(across) / Number(down)
  // `object-fit` keeps the picture's proportions in a box of others.
  const keepsRatio = ratio > 0 && /contain|cover|scale/.test(style.objectFit)
  const shownWidth = keepsRatio ? Math[style.objectFit === 'cover' ? 'max' : 'min'](width, height * ratio) : width
  const shownHeight = keepsRatio ? shownWidth / ratio : height
  return {
    left: box.left - outer.left - frame.clientLeft + around('left') + (width - shownWidth) / 2,
    top: box.top - outer.top - frame.clientTop + around('top') + (height - shownHeight) / 2,
    across: outer.width - (frame.offsetWidth - frame.clientWidth) - shownWidth,
    down: outer.height - (frame.offsetHeight - frame.clientHeight) - shownHeight,
  }
}
