// Scores adopt and follow on labelled screenshots of real manuals. The performance page describes the file.
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { decodeScreenshot, type Screenshot } from '../extension/authoring/vision/decode-screenshot'
import { findNumbers } from '../extension/authoring/vision/painted/find-numbers'
import { followBoxes } from '../extension/authoring/vision/retake/follow-boxes'
import { scaled } from '../extension/base/geometry/boxes'
import type { Box } from '../extension/base/geometry/types'
import { judgeNumbers, reportAdopting, type Adoption } from './measure-adopting'
import { judge, reportFollowing, type Outcome } from './measure-following'

/** Left, top, width and height, in pixels of the file. */
type Labelled = [number, number, number, number]

type Sample =
  | { image: string; items: number; markers: { n: number; x: number; y: number; d: number }[] }
  | { old: string; new: string; regions: { from: Labelled; to: Labelled | null }[] }

export async function measureSamples(file: string): Promise<void> {
  const open = (path: string) => decodeScreenshot(readFileSync(resolve(dirname(file), path)))
  const [adoptions, outcomes, seconds] = [[] as Adoption[], [] as Outcome[], [] as number[]]
  for (const sample of JSON.parse(readFileSync(file, 'utf8')) as Sample[]) {
    const start = performance.now()
    const elapsed = () => (performance.now() - start) / 1000
    if ('image' in sample) {
      const { pixels, size } = await open(sample.image)
      const found = await findNumbers(
        pixels,
        Array.from({ length: sample.items }, (_, index) => index + 1),
      )
      const inFile = found.map((it) => ({ ...it, box: scaled(it.box, size.width / pixels.width) }))
      const painted = sample.markers.map(({ n, x, y, d }) => ({ number: n, x, y, diameter: d }))
      adoptions.push({ ...judgeNumbers(inFile, painted), seconds: elapsed() })
    } else {
      const [before, after] = [await open(sample.old), await open(sample.new)]
      const moves = await followBoxes(
        before.pixels,
        after.pixels,
        sample.regions.map(({ from }) => boxOn(before, from)),
      )
      seconds.push(elapsed())
      outcomes.push(
        ...sample.regions.map(({ to }, index) => ({
          kind: 'text',
          verdict: judge(moves[index], to ? boxOn(after, to) : undefined),
        })),
      )
    }
  }
  if (adoptions.length > 0) reportAdopting(adoptions)
  if (outcomes.length > 0) reportFollowing(outcomes, seconds)
}

function boxOn({ pixels, size }: Screenshot, [x, y, width, height]: Labelled): Box {
  return scaled({ x, y, width, height }, pixels.width / size.width)
}
