import { encloses } from '../../../base/geometry/boxes'
import type { Box } from '../../../base/geometry/types'
import { BoxFinder } from '../box-finder'
import { ScreenText } from '../ocr/screen-text'
import { findMarks, type Mark } from '../painted/find-marks'
import type { Pixels } from '../pixels'
import { findLabel } from './find-label'
import { growLabel } from './grow-label'
import { findMarkedIcon, isMarkedBy } from './marked-controls'
import { rolesOf, type Role } from './roles-of'

/** Something that has a label as its whole text. */
export interface Control {
  box: Box
  /** The box of its words. */
  label: Box
  /** Those words, in the case that they show in. */
  reading: string
  roles: Role[]
  /** A painted arrow or box points it out. This is looked for only where a label shows several times, or as a title. */
  isMarked: boolean
}

/** `crowded` means that there was too much text to read. */
export type Sighting = Control[] | 'crowded'

/** Finds the controls of one screenshot by their labels. */
export class ControlFinder {
  private ownBoxes: BoxFinder | undefined
  private ownMarks: Mark[] | undefined

  private constructor(
    private readonly image: Pixels,
    private readonly text: ScreenText,
  ) {}

  static async of(image: Pixels): Promise<ControlFinder> {
    return new ControlFinder(image, await ScreenText.of(image))
  }

  async find(label: string): Promise<Sighting> {
    const shown = await findLabel(this.text, label)
    if (shown === 'crowded') return shown
    const controls = shown.map((it) => {
      const grown = growLabel(it, this.text.lines, this.boxes)
      const roles = rolesOf(it, grown, this.text, this.boxes.faces)
      const isInDoubt = shown.length > 1 || roles.includes('title')
      const isMarked = isInDoubt && this.marks.some((mark) => isMarkedBy(mark, it.box, grown.box))
      return { box: grown.box, label: it.box, reading: it.reading, roles, isMarked }
    })
    // The hint in an empty field often repeats the field's label.
    const fields = controls.filter(({ roles }) => roles.includes('field'))
    return controls.filter((it) => fields.includes(it) || !fields.some(({ box }) => encloses(box, it.label)))
  }

  /** What the only painted arrow or box points out, if that is an icon with no text. */
  async findOnlyMarkedIcon(): Promise<Box | undefined> {
    const [only, other] = this.marks
    return only && !other ? findMarkedIcon(only, this.text, this.boxes) : undefined
  }

  private get boxes(): BoxFinder {
    return (this.ownBoxes ??= new BoxFinder(this.image))
  }

  private get marks(): Mark[] {
    return (this.ownMarks ??= findMarks(this.image))
  }
}
