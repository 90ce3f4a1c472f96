import { computed, signal } from '@preact/signals'
import { clamp } from '../../../../base/geometry/clamp'
import type { Point } from '../../../../base/geometry/types'
import type { Coordinates } from '../../../../regions/grammar/parse-part'

export type Tool = 'select' | 'redact' | Coordinates['kind']

export const tool = signal<Tool>('rectangle')
/** The corners of a polygon that is being drawn. */
export const corners = signal<readonly Point[]>([])
export const isSpaceDown = signal(false)
export const showsHelp = signal(false)
/** In a narrow window, the list of images is a drawer. */
export const showsImages = signal(false)
export const asksToSplit = signal(false)
/** At the width of a desktop, the preview takes the place of the stage. */
export const previewWidth = signal<'Phone' | 'Desktop'>('Phone')

/** The zoom at which the whole image shows. */
export const fittingZoom = signal(1)
/** Undefined while the image follows the size of the window. */
export const chosenZoom = signal<number | undefined>()
export const zoom = computed(() => chosenZoom.value ?? fittingZoom.value)

export function chooseTool(next: Tool): void {
  tool.value = next
  corners.value = []
}

export function zoomBy(factor: number): void {
  const fit = fittingZoom.value
  chosenZoom.value = clamp(zoom.value * factor, Math.min(fit / 2, 1), Math.max(fit * 8, 8))
}
