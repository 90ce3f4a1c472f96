/** Each takes two or three elements, and WaveDrom makes them all before we could count them. */
const MAX_STEPS = 100_000

export type Item = Partial<Record<string, unknown>>

/** The signals or fields in a list, out of their groups. */
export function itemsOf(list: unknown): Item[] {
  const items: unknown[] = Array.isArray(list) ? list.flat(Infinity) : []
  return items.filter((item): item is Item => typeof item === 'object' && item !== null)
}

/** Says so if a source asks for far more than a page can show. */
export function whyTooLarge({ signal, reg, config }: Item): string | undefined {
  const { hscale, bits, lanes } = (config ?? {}) as Item
  const factor = (value: unknown) => Math.abs(Number(value)) || 1
  const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0)
  const cycles = itemsOf(signal).map(
    ({ wave, period }) => (typeof wave === 'string' ? wave.length : 0) * factor(period),
  )
  const limit = MAX_STEPS.toLocaleString('en')
  // WaveDrom takes no larger scale.
  if (sum(cycles) * Math.min(factor(hscale), 100) > MAX_STEPS)
    return `its signals have over ${limit} steps in all; use a smaller "period" or "hscale", or shorter waves`
  const amounts = [sum(itemsOf(reg).map((field) => factor(field.bits))), factor(bits), factor(lanes)]
  return Math.max(...amounts) > MAX_STEPS ? `its register has over ${limit} bits; use a smaller "bits"` : undefined
}
