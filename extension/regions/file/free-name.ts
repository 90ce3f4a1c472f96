/** `stem`, or with a number if that is taken. Without one, `region-1` and so on. */
export function freeName(among: readonly { name: string }[], stem?: string): string {
  const taken = new Set(among.map(({ name }) => name))
  if (stem && !taken.has(stem)) return stem
  let number = stem ? 2 : among.length + 1
  while (taken.has(`${stem || 'region'}-${number}`)) number++
  return `${stem || 'region'}-${number}`
}
