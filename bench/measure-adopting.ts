import type { Browser } from 'playwright-core'
import { ControlFinder } from '../extension/authoring/vision/controls/find-controls'
import { findNumbers, type PaintedNumber } from '../extension/authoring/vision/painted/find-numbers'
import { holds, middleOf } from '../extension/base/geometry/boxes'
import { appPage } from './app-page'
import { paintNumbers, type Painted } from './paint-numbers'
import { Random } from './random'
import { report, reportSlowest } from './report'
import { shootControls } from './shoot-controls'

const [PAINTED_PAGES, PLAIN_PAGES, ITEMS] = [42, 30, 6]
const SIZE = { width: 1100, height: 640 }

/** What came of one screenshot: a verdict on each painted number, or on each that was found though none is painted. */
export interface Adoption {
  verdicts: ('found' | 'missed' | 'wrong')[]
  isPlain: boolean
  seconds: number
}

export async function measureAdopting(_: string, browser: Browser): Promise<void> {
  const adoptions: Adoption[] = []
  const controls: Adoption['verdicts'] = []
  const numbers = Array.from({ length: ITEMS }, (_, index) => index + 1)
  for (let seed = 0; seed < PAINTED_PAGES + PLAIN_PAGES; seed++) {
    const [isDark, random] = [seed % 3 === 2, new Random(seed)]
    const html = appPage({ content: seed + 200, style: seed + 200, isDark })
    const plain = await shootControls(browser, html, { ...SIZE, density: seed >= PAINTED_PAGES && seed % 2 ? 2 : 1 })
    const shuffled = random.shuffle(plain.controls)
    const boxes = shuffled
      .filter(({ kind }) => kind !== 'panel')
      .slice(0, ITEMS)
      .map(({ box }) => box)
    const { svg, painted } =
      seed < PAINTED_PAGES ? paintNumbers(boxes, SIZE, { seed, isDark }) : { svg: '', painted: [] }
    const { pixels } = svg ? await shootControls(browser, html + svg, SIZE) : plain

    const start = performance.now()
    const found = await findNumbers(pixels, numbers)
    const named = svg ? [] : shuffled.filter(({ label }) => label).slice(0, ITEMS)
    const finder = named.length > 0 ? await ControlFinder.of(pixels) : undefined
    for (const { label, box } of named) {
      const sighting = (await finder?.find(label)) ?? []
      const seen = typeof sighting !== 'string' && sighting.length === 1 ? sighting[0]?.box : undefined
      controls.push(
        typeof seen !== 'object'
          ? 'missed'
          : holds(box, middleOf(seen)) && holds(seen, middleOf(box))
            ? 'found'
            : 'wrong',
      )
    }
    adoptions.push({ ...judgeNumbers(found, painted), seconds: (performance.now() - start) / 1000 })
  }
  reportAdopting(adoptions)
  report('adopt: named controls missed', 1 - shareOf(controls, 'found'), 0.1, `of ${controls.length}`)
  report('adopt: named controls wrong', shareOf(controls, 'wrong'), 0.02, `of ${controls.length}`)
}

/** A number is found if its shape is centred within its radius, or 6 px if that is more. */
export function judgeNumbers(found: readonly PaintedNumber[], painted: readonly Painted[]): Omit<Adoption, 'seconds'> {
  if (painted.length === 0) return { isPlain: true, verdicts: found.map(() => 'wrong') }
  const verdicts = painted.map(({ number, x, y, diameter }) => {
    const own = found.filter((it) => it.number === number).map(({ box }) => middleOf(box))
    if (own.length === 0) return 'missed'
    return own.some((at) => Math.hypot(at.x - x, at.y - y) <= Math.max(diameter / 2, 6)) ? 'found' : 'wrong'
  })
  return { isPlain: false, verdicts }
}

export function reportAdopting(adoptions: readonly Adoption[]): void {
  const plain = adoptions.filter(({ isPlain }) => isPlain)
  const verdicts = adoptions.flatMap((it) => (it.isPlain ? [] : it.verdicts))
  const seconds = adoptions.map((it) => it.seconds)
  report('adopt: painted numbers missed', 1 - shareOf(verdicts, 'found'), 0.1, `of ${verdicts.length}`)
  report('adopt: painted numbers wrong', shareOf(verdicts, 'wrong'), 0.02, `of ${verdicts.length}`)
  report(
    'adopt: numbers invented',
    plain.filter((it) => it.verdicts.length > 0).length / plain.length,
    0.067,
    `of ${plain.length} screenshots with none`,
  )
  reportSlowest('adopt: seconds for a screenshot', seconds, 3)
}

function shareOf(verdicts: Adoption['verdicts'], wanted: string): number {
  return verdicts.filter((verdict) => verdict === wanted).length / verdicts.length
}
