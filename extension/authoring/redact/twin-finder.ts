import type { Manual } from '../content/manual'
import type { ShownImage } from '../content/page-reading'
import { homeOf } from '../disk/paths'

/**
 * Finds the other files that pages pair with an image, by `dark=`, `sources=` or `srcset=`. The pages are read on the
 * first call. `onUnread` is told once if some cannot be.
 */
export function twinFinder(getManual: () => Manual, onUnread: (error: unknown) => void): (image: string) => string[] {
  let shown: ShownImage[] | undefined
  const readShown = () => {
    const manual = getManual()
    const errors: unknown[] = []
    const readings = manual.readAll((_, error) => errors.push(error), manual.allPages)
    if (errors.length > 0) onUnread(errors[0])
    return readings.flatMap(({ images }) => images)
  }
  return (image) => {
    const home = homeOf(image)
    return [...new Set((shown ??= readShown()).flatMap((use) => (use.image === home ? use.twins : [])))]
  }
}
