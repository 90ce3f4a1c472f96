import { useLayoutEffect, useRef } from 'preact/hooks'
import type { Image } from '../state/files'
import { arePainted, setPainted } from '../state/places'
import { preview } from '../state/preview'
import { previewWidth } from '../state/view'
import { dragMarker, resetMarker } from './drag-marker'

export function PreviewPanel({ image }: { image: Image }) {
  return (
    <section aria-labelledby="preview-title">
      <div class="heading">
        <h2 id="preview-title">Preview</h2>
        {(['Phone', 'Desktop'] as const).map((width) => (
          <button
            type="button"
            class="small"
            aria-pressed={previewWidth.value === width}
            onClick={() => (previewWidth.value = width)}
          >
            {width}
          </button>
        ))}
      </div>
      <label>
        <input
          type="checkbox"
          role="switch"
          checked={arePainted.value}
          onChange={({ currentTarget }) => setPainted(currentTarget.checked)}
        />
        The numbers are painted in
      </label>
      {previewWidth.value === 'Phone' && <PreviewFigure image={image} />}
    </section>
  )
}

/** The server renders it through the site's own partials, and the site's own script lights it. */
export function PreviewFigure({ image }: { image: Image }) {
  const figure = useRef<HTMLDivElement>(null)
  // The preview of the figure before stays until the server has answered.
  const own = preview.value?.source.opened.draftId === image.draftId ? preview.value : undefined
  const html = own?.html ?? ''
  useLayoutEffect(() => {
    for (const trigger of figure.current?.querySelectorAll<HTMLElement>('.hotspot-trigger') ?? []) trigger.tabIndex = 0
  }, [html])
  return (
    <>
      <div
        class="preview"
        ref={figure}
        data-width={previewWidth.value}
        onPointerDown={(event) => dragMarker(event, image)}
        onDblClick={resetMarker}
        dangerouslySetInnerHTML={{ __html: html }}
      />
      {own?.markFaults.map((fault) => (
        <p class="remark is-fault">{fault}</p>
      ))}
      {html.includes('data-shows="always"') && (
        <p class="remark">Drag a marker to move it. A double click puts it back.</p>
      )}
    </>
  )
}
