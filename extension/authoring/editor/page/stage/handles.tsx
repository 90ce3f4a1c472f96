import { middleOf } from '../../../../base/geometry/boxes'
import type { Size } from '../../../../base/geometry/types'
import { boundsOf, handlesOf, type Handle, type Outline } from './geometry'

/** In pixels of the screen. */
const RADIUS = 5
const SPARE_RADIUS = 3.5
/** Handles stay this far from the middle of a region, so that a small one can still be taken hold of and moved. */
const MIN_DISTANCE = 12

interface Props {
  outline: Outline
  size: Size
  scale: number
  grab: (handle: Handle) => (event: PointerEvent) => void
}

export function Handles({ outline, size, scale, grab }: Props) {
  const middle = middleOf(boundsOf(outline))
  const placeOf = (value: number, centre: number) => {
    const distance = (value - centre) * scale
    const isCrowded = outline.kind !== 'polygon' && Math.abs(distance) > 0.01 && Math.abs(distance) < MIN_DISTANCE
    return centre * scale + (isCrowded ? Math.sign(distance) * MIN_DISTANCE : distance)
  }
  return (
    <>
      {handlesOf(outline, size).map((handle) => (
        <circle
          class={handle.isSpare ? 'handle is-spare' : 'handle'}
          cx={placeOf(handle.x, middle.x)}
          cy={placeOf(handle.y, middle.y)}
          r={handle.isSpare ? SPARE_RADIUS : RADIUS}
          style={{ cursor: handle.cursor }}
          onPointerDown={grab(handle)}
        />
      ))}
    </>
  )
}
