import { useLayoutEffect, useRef } from 'preact/hooks'
import type { Size } from '../../../../base/geometry/types'
import { preview } from '../state/preview'

/** The server renders it through the site's own partials, and the site's own script lights it. */
export function PreviewPanel({ size }: { size: Size }) {
  const figure = useRef<HTMLDivElement>(null)
  const html = preview.value?.html ?? ''
  useLayoutEffect(() => {
    for (const trigger of figure.current?.querySelectorAll<HTMLElement>('.hotspot-trigger') ?? []) trigger.tabIndex = 0
  }, [html])
  return (
    <section aria-labelledby="preview-title">
      <h2 id="preview-title">Preview</h2>
      <div
        class="preview"
        ref={figure}
        style={{ '--ratio': size.width / size.height }}
        dangerouslySetInnerHTML={{ __html: html }}
      />
    </section>
  )
}
