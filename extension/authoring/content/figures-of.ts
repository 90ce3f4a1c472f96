import type { Block, Figure, PageReading } from './page-reading'

export interface PlacedFigure extends Figure {
  image: string
  reading: PageReading
  /** Among the figures of its page. */
  position: number
  /** Those that have regions on it. */
  tied: Block[]
}

/** The figures of these pages that show a file. One that several pages share through a partial comes once. */
export function figuresOf(readings: readonly PageReading[]): PlacedFigure[] {
  const known = new Set<string>()
  return readings.flatMap((reading) =>
    reading.figures.flatMap((figure, position) => {
      const { image, file, line, candidates } = figure
      const tied = reading.blocks.filter((block) => block.figure === position)
      const likeliest = figure.explained && reading.blocks[candidates[0] ?? -1]
      const key = JSON.stringify([
        image,
        file,
        line,
        ...[...tied, likeliest].map((block) => [block?.file, block?.line]),
      ])
      if (image === undefined || known.has(key)) return []
      known.add(key)
      return { ...figure, image, reading, position, tied }
    }),
  )
}
