/** A number with no more decimals than it needs. */
export function round(value: number, decimals = 3): number {
  // Adding zero turns -0 into 0.
  return Math.round(value * 10 ** decimals) / 10 ** decimals + 0
}
