import { quantile } from '../plane'

/** This share of the pixels is ignored at each extreme, so that a stray pixel is not taken for the ink. */
const OUTLIER_SHARE = 0.02

/** The level of the ink among `levels`. Text may be light or dark, so it is the extreme further from `ground`. */
export function inkLevelOf(levels: Uint8Array, ground: number): number {
  const darkest = quantile(levels, OUTLIER_SHARE)
  const lightest = quantile(levels, 1 - OUTLIER_SHARE)
  return lightest - ground > ground - darkest ? lightest : darkest
}
