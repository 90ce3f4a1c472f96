import type { ShownImage } from './page-reading'

type Showing = Pick<ShownImage, 'image' | 'twins' | 'dark'>

/** The other files that pages pair with each image, by `dark=`, `sources=` or `srcset=`. */
export class Twins {
  private readonly byImage = new Map<string | undefined, Showing[]>()

  constructor(showings: readonly Showing[]) {
    for (const showing of showings.filter(({ twins }) => twins.length > 0))
      this.byImage.getOrInsert(showing.image, []).push(showing)
  }

  /** `image` is a path with the links to its folder followed. */
  of(image: string): string[] {
    return [...new Set(this.byImage.get(image)?.flatMap(({ twins }) => twins))]
  }

  darkOf(image: string): string | undefined {
    return this.byImage.get(image)?.find(({ dark }) => dark)?.dark
  }
}
