import { useSignal } from '@preact/signals'
import { useRef } from 'preact/hooks'
import type { Point } from '../../../../base/geometry/types'
import type { Image } from '../state/files'
import { regions, selection } from '../state/regions'
import { corners, isSpaceDown, tool, zoom } from '../state/view'
import { footprintOf, handlesOf, keepOn } from './geometry'
import { draft, startGesture, type Grabbed } from './gestures'
import { Label, OutlineShape, PolygonDraft } from './marks'
import { outlinesOf, selectedOutline } from './outlines'
import { useZoom } from './use-zoom'

const HINTS = {
  select: 'Drag a region or its handles. Drag beside it to pan.',
  rectangle: 'Drag to draw a rectangle. With Shift, it joins the selected region.',
  circle: 'Drag from the centre of the circle outwards.',
  polygon: 'Click each corner, then the first one again, or press Enter.',
  point: 'Click to set a point.',
}

/** The image with its regions on it. Everything is drawn in pixels of the screen, so lines keep their width. */
export function Stage({ image }: { image: Image }) {
  const scroller = useRef<HTMLDivElement>(null)
  const sheet = useRef<HTMLDivElement>(null)
  const pointer = useSignal<Point | undefined>()
  useZoom(scroller, sheet, image.size)

  const scale = zoom.value
  const pointAt = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = sheet.current?.getBoundingClientRect() ?? { left: 0, top: 0 }
    return { x: (clientX - left) / zoom.value, y: (clientY - top) / zoom.value }
  }
  const grab = (grabbed: Grabbed) => (event: PointerEvent) => {
    if (scroller.current) startGesture(event, grabbed, { image, scroller: scroller.current, pointAt })
  }
  const parts = regions.value.flatMap((region, index) =>
    outlinesOf(region.region, image).flatMap((outline, part) => (outline ? { region, index, part, outline } : [])),
  )
  const areaOf = ({ outline }: (typeof parts)[number]) => {
    const { width, height } = footprintOf(outline)
    return outline.kind === 'circle' ? 3 * (outline.numbers[2] ?? 0) ** 2 : width * height
  }
  const current = corners.value.length === 0 ? selectedOutline(image) : undefined
  return (
    <>
      <div
        class="stage"
        ref={scroller}
        tabIndex={0}
        role="application"
        aria-label="The image and its regions"
        aria-describedby="hint"
        data-tool={isSpaceDown.value ? 'pan' : tool.value}
      >
        <div
          class="desk"
          onPointerDown={grab(undefined)}
          onPointerMove={(event) => (pointer.value = corners.value[0] && keepOn(image.size, pointAt(event)))}
        >
          <div
            class="sheet"
            ref={sheet}
            data-is-coarse={scale >= 3 || undefined}
            style={{ width: `${image.size.width * scale}px`, height: `${image.size.height * scale}px` }}
          >
            <img src={image.url} alt="" />
            <svg aria-hidden="true">
              {parts
                .toSorted((a, b) => areaOf(b) - areaOf(a))
                .map(({ region: { id }, part, outline }) => (
                  <g
                    key={`${id}.${part}`}
                    class={id === selection.value?.id ? 'part is-selected' : 'part'}
                    onPointerDown={grab({ id, part })}
                  >
                    <OutlineShape outline={outline} scale={scale} />
                  </g>
                ))}
              {draft.value && (
                <g class="part is-selected">
                  <OutlineShape outline={draft.value} scale={scale} />
                </g>
              )}
              <PolygonDraft corners={corners.value} pointer={pointer.value} scale={scale} />
              {current &&
                handlesOf(current, image.size).map((handle) => (
                  <circle
                    class={handle.isSpare ? 'handle is-spare' : 'handle'}
                    cx={handle.x * scale}
                    cy={handle.y * scale}
                    r={handle.isSpare ? 3.5 : 5}
                    style={{ cursor: handle.cursor }}
                    onPointerDown={grab(handle)}
                  />
                ))}
            </svg>
            {parts.map(({ region: { id, name }, index, part, outline }) => (
              <Label key={`${id}.${part}`} outline={outline} scale={scale} isSelected={id === selection.value?.id}>
                <b>{index + 1}</b> {name}
              </Label>
            ))}
          </div>
        </div>
      </div>
      <p id="hint">{HINTS[tool.value]}</p>
    </>
  )
}
