import { useSignal } from '@preact/signals'
import { useRef } from 'preact/hooks'
import { padded, scaled } from '../../../../base/geometry/boxes'
import type { Point } from '../../../../base/geometry/types'
import { POINT_RADIUS } from '../../../../model/shape'
import { questions, type Image } from '../state/files'
import { focus, isSelected } from '../state/focus'
import { regions } from '../state/history'
import { current as currentItem, itemOf, items } from '../state/items'
import { selected } from '../state/regions'
import { corners, isSpaceDown, tool, zoom } from '../state/view'
import { hasFlag } from '../work/region'
import { boundsOf, keepOn } from './geometry'
import { draft, startGesture, type Grabbed } from './gestures'
import { Handles } from './handles'
import { Label, OutlineShape, PolygonDraft } from './marks'
import { holdSelection, partsOf } from './outlines'
import { useReveal } from './use-reveal'
import { useZoom } from './use-zoom'

const HINTS = {
  select: 'Drag a region or its handles. Drag beside it to select several.',
  rectangle: 'Click a control (again for a larger box), or drag.',
  circle: 'Drag from the centre of the circle outwards.',
  polygon: 'Click each corner, then the first one again, or press Enter.',
  point: 'Click to set a point.',
  redact: 'Drag over what must not be published. Saving paints over it for good.',
}

/** The image with its regions on it. Everything is drawn in pixels of the screen, so lines keep their width. */
export function Stage({ image }: { image: Image }) {
  const scroller = useRef<HTMLDivElement>(null)
  const sheet = useRef<HTMLDivElement>(null)
  const pointer = useSignal<Point | undefined>()
  useZoom(scroller, sheet, image.size)
  useReveal(scroller, [selected.value?.id])

  const scale = zoom.value
  const pointAt = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = sheet.current?.getBoundingClientRect() ?? { left: 0, top: 0 }
    return { x: (clientX - left) / zoom.value, y: (clientY - top) / zoom.value }
  }
  const grab = (grabbed: Grabbed) => (event: PointerEvent) => {
    if (scroller.current) startGesture(event, grabbed, { image, scroller: scroller.current, pointAt })
  }
  const parts = partsOf(regions.value, image).map((part) => {
    const box = padded(scaled(boundsOf(part.outline), scale), part.outline.kind === 'point' ? POINT_RADIUS : 0)
    return { ...part, box }
  })
  const boxes = parts.map(({ box }) => box)
  const areaOf = ({ box }: (typeof parts)[number]) => box.width * box.height
  const hasHandles = corners.value.length === 0 && (tool.value === 'select' || focus.value !== 'drawing')
  const [current, item] = [hasHandles ? holdSelection(image)?.outline : undefined, currentItem.value]
  const disputed = questions.value.flatMap(({ kind, after }) => (kind === 'shape' ? after : []))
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
                .map(({ id, part, outline }) => (
                  <g
                    key={`${id}.${part}`}
                    class={isSelected({ id, part }) ? 'part is-selected' : 'part'}
                    data-is-redacted={regions.value.some((it) => it.id === id && hasFlag(it, 'redact')) || undefined}
                    onPointerDown={grab({ id, part })}
                  >
                    <OutlineShape outline={outline} scale={scale} />
                  </g>
                ))}
              {partsOf(disputed, image).map(({ outline }) => (
                <g class="part is-disputed">
                  <OutlineShape outline={outline} scale={scale} />
                </g>
              ))}
              {draft.value && (
                <g class={tool.value === 'select' ? 'part is-group' : 'part is-selected'}>
                  <OutlineShape outline={draft.value} scale={scale} />
                </g>
              )}
              {current && parts.filter(isSelected).length > 1 && (
                <g class="part is-group">
                  <OutlineShape outline={current} scale={scale} />
                </g>
              )}
              <PolygonDraft corners={corners.value} pointer={pointer.value} scale={scale} />
              {current && <Handles outline={current} size={image.size} scale={scale} grab={grab} />}
            </svg>
            {parts.map(({ id, part, box }) => (
              <Label
                key={`${id}.${part}`}
                box={box}
                others={boxes}
                isSelected={isSelected({ id, part })}
                {...labelOf(id)}
              />
            ))}
          </div>
        </div>
      </div>
      <p id="hint" aria-live="polite">
        {item && tool.value !== 'redact' && (tool.value !== 'select' || focus.value === 'item') && (
          <b>{item.sentence ? `${item.text}:` : `${item.number}. ${item.text}`}</b>
        )}{' '}
        {focus.value === 'item' && 'Click a region to use it. '}
        {HINTS[tool.value]} {selected.value && 'F2 renames.'}
      </p>
    </>
  )
}

/** On a page, a region has the number of its item. */
function labelOf(id: number): { number: string; name: string } {
  const index = regions.value.findIndex((region) => region.id === id)
  const region = regions.value[index]
  const name = region?.name ?? ''
  if (items.value.length === 0) return { number: String(index + 1), name }
  const item = region && itemOf(region)
  return { number: item?.sentence ? '•' : (item?.number ?? '–'), name }
}
