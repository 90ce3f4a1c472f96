import { padded, scaled } from '../../base/geometry/boxes'
import type { Box, Size } from '../../base/geometry/types'
import { decodeScreenshot } from '../vision/decode-screenshot'
import { lightness, planeOf, type Plane } from '../vision/plane'
import { LookFinder } from '../vision/retake/find-alike'
import type { Named } from './list-named'

/** Words with this likeness to a place of the old screenshot, from 0 to 1, were there. Other words stay well below it. */
const SAME_WORDS = 0.88
/** In pixels, around words, so that the edges of their letters are compared too. */
const MARGIN = 2

/** Finds what a new screenshot shows in the old one. Boxes are in pixels of the files, which may be seen smaller. */
export class Looks {
  private constructor(
    private readonly old: LookFinder,
    private readonly now: Plane,
    readonly oldSize: Size,
    private readonly newWidth: number,
  ) {}

  static async between(before: Buffer, after: Buffer): Promise<Looks> {
    const [old, now] = await Promise.all([decodeScreenshot(before), decodeScreenshot(after)])
    return new Looks(
      new LookFinder(planeOf(old.pixels, lightness)),
      planeOf(now.pixels, lightness),
      old.size,
      now.size.width,
    )
  }

  /** For a page with nothing else to tell it. A window of another width has the same density. */
  get scale(): number {
    const ratio = this.newWidth / this.oldSize.width
    return [0.5, 2].includes(ratio) ? ratio : 1
  }

  /** Where the words of a control were. Undefined if they are new. */
  sourceOf({ words }: Named, scale: number): Box | undefined {
    const seenNow = this.now.width / this.newWidth
    const seenThen = this.old.plane.width / this.oldSize.width
    const sample = { plane: this.now, box: scaled(padded(words, MARGIN), seenNow) }
    const unmoved = scaled(words, seenThen / scale)
    const [best] = this.old.findAlike(sample, seenThen / seenNow / scale, [unmoved])
    return best && best.likeness >= SAME_WORDS ? padded(scaled(best.box, 1 / seenThen), -MARGIN / scale) : undefined
  }
}
