import type { Box, Point } from '../../../../base/geometry/types'
import { POINT_RADIUS } from '../../../../model/shape'
import type { Outline } from './geometry'
import { placeLabel } from './place-label'

interface Placed {
  outline: Outline
  scale: number
}

/** Twice: a halo sets the line off from any image. */
export function OutlineShape({ outline, scale }: Placed) {
  const numbers = outline.numbers.map((value) => value * scale)
  const [x, y, width, height] = numbers
  return (
    <>
      {['halo', 'line'].map((name) => {
        if (outline.kind === 'polygon') return <polygon class={name} points={numbers.join(' ')} />
        if (outline.kind === 'rectangle') return <rect class={name} x={x} y={y} width={width} height={height} />
        return <circle class={name} cx={x} cy={y} r={width ?? POINT_RADIUS} />
      })}
      {outline.kind === 'point' && <circle class="dot" cx={x} cy={y} r={3} />}
    </>
  )
}

export function PolygonDraft({
  corners,
  pointer,
  scale,
}: {
  corners: readonly Point[]
  pointer?: Point
  scale: number
}) {
  const points = [...corners, ...(pointer && corners[0] ? [pointer] : [])].map(
    ({ x, y }) => `${x * scale},${y * scale}`,
  )
  return (
    <g class="part is-selected is-draft">
      <polyline class="halo" points={points.join(' ')} />
      <polyline class="line" points={points.join(' ')} />
      {corners.map(({ x, y }, index) => (
        <circle class="handle" cx={x * scale} cy={y * scale} r={index === 0 ? 6 : 4} />
      ))}
    </g>
  )
}

interface LabelProps {
  /** In pixels of the screen, as the `others` are. */
  box: Box
  others: readonly Box[]
  number: string
  name: string
  isSelected: boolean
}

export function Label({ box, others, number, name, isSelected }: LabelProps) {
  const { box: place, showsName } = placeLabel(box, number, name, others)
  const style = {
    left: `${place.x}px`,
    top: `${place.y}px`,
    width: `${place.width}px`,
    lineHeight: `${place.height}px`,
  }
  return (
    <span class={isSelected ? 'label is-selected' : 'label'} style={style} aria-hidden="true">
      <b>{number}</b> {showsName && name}
    </span>
  )
}
