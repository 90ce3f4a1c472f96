import type { Browser } from 'playwright-core'
import { followBoxes } from '../extension/authoring/vision/retake/follow-boxes'
import { holds, middleOf } from '../extension/base/geometry/boxes'
import type { Box } from '../extension/base/geometry/types'
import { appPage } from './app-page'
import { Random } from './random'
import { report, reportSlowest } from './report'
import { shootControls, type Shot } from './shoot-controls'

const [RETAKES, REGIONS] = [30, 10]

export interface Outcome {
  kind: string
  verdict: 'right' | 'wrong' | 'review' | 'gone' | 'gone, in review'
}

export async function measureFollowing(_: string, browser: Browser): Promise<void> {
  const [outcomes, seconds] = [[] as Outcome[], [] as number[]]
  for (let seed = 0; seed < RETAKES; seed++) {
    const { before, after, regions } = await retakeOf(browser, seed)
    const start = performance.now()
    const moves = await followBoxes(
      before.pixels,
      after.pixels,
      regions.map(({ box }) => box),
    )
    seconds.push((performance.now() - start) / 1000)
    for (const [index, { id, kind }] of regions.entries())
      outcomes.push({ kind, verdict: judge(moves[index], after.controls.find((control) => control.id === id)?.box) })
  }
  reportFollowing(outcomes, seconds)
}

/** Every second retake changes the theme, every third the style, and each the rows, the window, the density or the crop. */
async function retakeOf(
  browser: Browser,
  seed: number,
): Promise<{ before: Shot; after: Shot; regions: Shot['controls'] }> {
  const random = new Random(seed + 77)
  const { pick } = random
  const look = { content: seed + 100, style: seed + 100, isDark: seed % 4 === 3 }
  const before = await shootControls(browser, appPage(look), { density: pick(1, 1, 2), height: 700 })
  const [width, height, left] = [pick(1000, 1100, 1280), pick(700, 760), pick(0, 0, 200)]
  const after = await shootControls(
    browser,
    appPage({
      ...look,
      style: look.style + (seed % 3 ? 0 : 50),
      isDark: look.isDark !== (seed % 2 === 1),
      revision: seed % 5,
    }),
    { width, height, density: pick(1, 1.25, 1.5, 2), clip: { x: left, y: 0, width: width - left, height } },
  )
  // A control that the crop cuts through is neither there nor gone.
  const whole = before.controls.filter(({ kind, box }) => left === 0 || kind !== 'panel' || box.x > 0)
  return { before, after, regions: random.shuffle(whole).slice(0, REGIONS) }
}

/** A region is right if its middle lies on its subject. */
export function judge(move: { box: Box; isSure: boolean } | undefined, subject: Box | undefined): Outcome['verdict'] {
  if (!subject) return move?.isSure ? 'gone' : 'gone, in review'
  return !move?.isSure ? 'review' : holds(subject, middleOf(move.box)) ? 'right' : 'wrong'
}

export function reportFollowing(outcomes: readonly Outcome[], seconds: readonly number[]): void {
  const gone = outcomes.filter(({ verdict }) => verdict.startsWith('gone'))
  const kept = outcomes.filter((outcome) => !gone.includes(outcome))
  const shareOf = (some: readonly Outcome[], wanted: Outcome['verdict']) =>
    some.filter(({ verdict }) => verdict === wanted).length / some.length
  const kinds = [...new Set(kept.map(({ kind }) => kind))].map((kind) => {
    const own = kept.filter((it) => it.kind === kind)
    return `${kind} ${(1 - shareOf(own, 'right')).toFixed(2)}`
  })
  report('follow: not right at once', 1 - shareOf(kept, 'right'), 0.1, `of ${kept.length}; ${kinds.join(', ')}`)
  report('follow: silently wrong', shareOf(kept, 'wrong'), 0.02, `of ${kept.length}`)
  report('follow: gone, and not in review', shareOf(gone, 'gone'), 0.2, `of ${gone.length}`)
  reportSlowest('follow: seconds for a retake', seconds, 3)
}
