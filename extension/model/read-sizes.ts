import { round } from '../base/geometry/round'
import type { Size } from '../base/geometry/types'
import { quote } from '../base/text/phrases'
import { ContentError } from './fault'

type Attributes = Readonly<Partial<Record<string, string>>>

/** What the back ends that these attributes come from accept. The first unit is the one that goes without saying. */
const PRINT_UNITS = {
  pdfwidth: ['pt', 'px', 'pc', 'cm', 'mm', 'in', '%', 'vw', 'iw'],
  scaledwidth: ['%', 'px', 'pt', 'pc', 'cm', 'mm', 'in', 'em'],
}

/** The width in print, as a CSS length. `iw` is percent of the image's own width. */
export function readPrintWidth(attributes: Attributes, size: Size | undefined): string | undefined {
  const name = attributes.pdfwidth === undefined ? 'scaledwidth' : 'pdfwidth'
  const typed = attributes[name]
  if (typed === undefined) return undefined
  const { amount, unit } = readLength(name, typed, PRINT_UNITS[name])
  if (unit !== 'iw') return `${amount}${unit}`
  return size && `${round((size.width * amount) / 100)}px`
}

/** With 1 for a CSS pixel to each of the image's own. A width or height is the more exact wish, so it wins. */
export function readScale({ scale, width, height }: Attributes, density = 1): number | undefined {
  if (scale === undefined && density === 1) return undefined
  const amount = (scale === undefined ? 100 : readLength('scale', scale, ['%']).amount) / density
  return /^\s*\d/.test(width ?? '') || /^\s*\d/.test(height ?? '') ? undefined : amount / 100
}

/**
 * Browsers read `20em` as 20 pixels, which nobody means. A value that is no length at all is left in peace: it is
 * usually the rest of an alt text with a comma, and browsers ignore it.
 */
export function checkScreenSize(name: 'width' | 'height', typed: string | undefined): void {
  if (typed !== undefined && /^\s*[\d.]+[a-z]{1,4}\s*$/i.test(typed)) readLength(name, typed, ['px', '%'])
}

function readLength(name: string, typed: string, units: readonly string[]): { amount: number; unit: string } {
  const [, digits, typedUnit] = /^(\d+(?:\.\d*)?|\.\d+)\s*(\D*)$/.exec(typed.trim().toLowerCase()) ?? []
  const [amount, unit] = [Number(digits), typedUnit || (units[0] ?? '')]
  if (!(amount > 0 && Number.isFinite(amount))) {
    throw new ContentError(`${name} cannot be ${quote(typed)}; use a number above 0, such as 50${units[0] ?? ''}`)
  }
  if (!units.includes(unit)) {
    throw new ContentError(`unknown unit ${quote(unit)} in ${name}=${quote(typed)}; use ${units.join(', ')}`)
  }
  return { amount, unit }
}
