import { isDeepStrictEqual } from 'node:util'
import { boxAround, inPercentOf, inPixelsOf, WHOLE } from '../../../base/geometry/boxes'
import type { Shape } from '../../../model/shape'
import type { Ground } from '../ground/ground'
import { MARKER_SIZE, type Scene } from '../layout/layout'
import { arrowLength, coverOf } from './arrow-shape'
import { outlineOf } from './outline-of'
import { placeArrows } from './place-arrows'
import { placeInsets } from './place-insets'
import type { PlacedMarks } from './placed-marks'
import { Sheet } from './sheet'

/** In pixels: the column of text on a desk, and on a phone. An arrow takes the same share of the image in both, or nearly. */
const COLUMN = { desk: 700, phone: 328 }

/**
 * Places boxes, then arrows, and then insets, each clear of the ones before it.
 * The scene that it returns is for the markers, which go by the outline of a region that has a box.
 */
export function layOutMarks(scene: Scene, ground: Ground): { marks: PlacedMarks; scene: Scene } {
  const { marks = [], pixels } = scene
  const sheetIn = (column: number) => {
    const width = Math.min(column, scene.widest)
    return new Sheet({ width, height: width * scene.ratio }, ground)
  }
  const desk = sheetIn(COLUMN.desk)
  const phone = sheetIn(COLUMN.phone)
  const boxed = marks.filter(({ kind }) => kind === 'box')
  const boxes = boxed.map(({ shapes }) => shapes.map((shape) => outlineOf(shape, desk)))
  const outlined = (shape: Shape): Shape => {
    const index = boxed
      .flatMap(({ shapes }) => shapes)
      .findIndex((other) => isDeepStrictEqual(other, { ...shape, at: undefined }))
    return { ...(boxes.flat()[index] ?? shape), at: shape.at }
  }
  const subjects = scene.subjects.map((subject) => ({ ...subject, shape: outlined(subject.shape) }))

  const regions = [...subjects.map(({ shape }) => shape), ...marks.flatMap(({ shapes }) => shapes.map(outlined))].map(
    (shape) => desk.footprintOf(shape),
  )
  const pinned = regions.flatMap(({ at }) =>
    typeof at === 'object' ? boxAround(at, { width: MARKER_SIZE, height: MARKER_SIZE }) : [],
  )
  const enlarged = marks
    .filter((mark) => mark.kind === 'inset')
    .map(({ view, at }) => ({
      view,
      at,
      source: desk.boxInPercent(inPixelsOf(inPercentOf(view, scene.view ?? WHOLE), desk.size)),
    }))
  const pointed = marks
    .filter(({ kind }) => kind === 'arrow')
    .map(({ shapes, at }) => ({
      targets: shapes.map((shape) => desk.footprintOf(outlined(shape))),
      at: typeof at === 'object' ? desk.toPixels(at) : at,
    }))
  const arrows = placeArrows(pointed, desk, { regions, taken: pinned, isDiagram: scene.isDiagram ?? false, phone })

  const [wide = [], narrow = []] = [desk, phone].map((sheet) => {
    const length = arrowLength(sheet.size.width)
    const covers = arrows.flatMap(({ tip, angle }) => coverOf(sheet.toPixels(tip), angle, length))
    // An inset may lie on the empty part of a panel.
    const small = sheet === desk ? [...pinned, ...regions.filter(({ isLarge }) => !isLarge).map(({ box }) => box)] : []
    return placeInsets(enlarged, sheet, { taken: [...covers, ...small], pixels, isPhone: sheet !== desk })
  })
  const insets = enlarged.flatMap(({ view, source }, index) =>
    wide[index] && narrow[index] ? { view, source, wide: wide[index], narrow: narrow[index] } : [],
  )
  const unmarked = [...boxes.flat(), ...insets.map(({ source }): Shape => ({ kind: 'rectangle', ...source }))]
    .filter((shape) => !subjects.some((subject) => isDeepStrictEqual({ ...subject.shape, at: undefined }, shape)))
    .map((shape) => ({ shape, rank: 0 }))
  return {
    marks: { width: desk.size.width, boxes, arrows, insets },
    scene: { ...scene, subjects: [...subjects, ...unmarked] },
  }
}
