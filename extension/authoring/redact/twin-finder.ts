import { homeOf } from '../disk/paths'
import type { Manual } from '../content/manual'

/**
 * Finds the other files that pages pair with an image, by `dark=`, `sources=` or `srcset=`. The pages are read on the
 * first call. `onUnread` is told once if some cannot be.
 */
export function twinFinder(getManual: () => Manual, onUnread: (error: unknown) => void): (image: string) => string[] {
  let pairs: { image: string; twin: string }[] | undefined
  const readPairs = () => {
    const manual = getManual()
    const errors: unknown[] = []
    const readings = manual.readAll((_, error) => errors.push(error), manual.allPages)
    if (errors.length > 0) onUnread(errors[0])
    return readings.flatMap(({ twins }) => twins)
  }
  return (image) => {
    const home = homeOf(image)
    return [...new Set((pairs ??= readPairs()).flatMap((pair) => (pair.image === home ? pair.twin : [])))]
  }
}
