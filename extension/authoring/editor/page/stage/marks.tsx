import type { ComponentChildren } from 'preact'
import type { Point } from '../../../../base/geometry/types'
import { POINT_RADIUS } from '../../../../model/shape'
import { pointsOf, type Outline } from './geometry'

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

export function Label({
  outline,
  scale,
  isSelected,
  children,
}: Placed & { isSelected: boolean; children: ComponentChildren }) {
  const [x = 0, y = 0, radius = POINT_RADIUS / scale] = outline.numbers
  const isRound = outline.kind === 'circle' || outline.kind === 'point'
  const highest = outline.kind === 'polygon' ? pointsOf(outline).reduce((a, b) => (b.y < a.y ? b : a)) : { x, y }
  const style = { left: `${highest.x * scale}px`, top: `${Math.max(0, highest.y - (isRound ? radius : 0)) * scale}px` }
  return (
    <span class={isSelected ? 'label is-selected' : 'label'} data-kind={outline.kind} style={style} aria-hidden="true">
      {children}
    </span>
  )
}
