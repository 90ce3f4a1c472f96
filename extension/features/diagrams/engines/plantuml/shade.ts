import { clamp } from '../../../../base/geometry/clamp'
import { formatColour } from '../colours'

// Each step is rounded to single precision, as Java's are. Otherwise a channel may differ from the jar's by one level.
const { fround: single } = Math

/** PlantUML's `%lighten`, or with a negative `percent` its `%darken`: it scales the lightness of HSL. */
export function shade(typed: string, percent: number): string {
  // Its opacity comes first, and is dropped.
  const digits = /^#(?:[\da-f]{2})?([\da-f]{6})$/i.exec(typed)?.[1]
  if (digits === undefined) return typed
  const [red = 0, green = 0, blue = 0] = Array.from(Buffer.from(digits, 'hex'), (level) => single(level / 255))
  const { hue, saturation, lightness } = toHsl(red, green, blue)
  const changed = clamp(single(lightness + lightness * (percent / 100)), 0, 100)
  const levelAt = (offset: number) =>
    Math.floor(
      single(channelOf(single(single(hue / 360) + offset), single(saturation / 100), single(changed / 100)) * 255) +
        0.5,
    )
  return formatColour([levelAt(single(1 / 3)), levelAt(0), levelAt(-single(1 / 3))]).toUpperCase()
}

/** In degrees and percent. */
function toHsl(red: number, green: number, blue: number) {
  const most = Math.max(red, green, blue)
  const least = Math.min(red, green, blue)
  const range = single(most - least)
  const sum = single(most + least)
  const lightness = single(sum * 50)
  if (range === 0) return { hue: 0, saturation: 0, lightness }
  const [lean, start] = most === red ? [green - blue, 360] : most === green ? [blue - red, 120] : [red - green, 240]
  const hue = single(single(single(60 * single(lean)) / range) + start) % 360
  return {
    hue,
    saturation: single(single(range / (sum <= 1 ? sum : single(single(2 - most) - least))) * 100),
    lightness,
  }
}

/** All are from 0 to 1, but the hue may be a third beyond. */
function channelOf(anyHue: number, saturation: number, lightness: number): number {
  const hue = single(anyHue - Math.floor(anyHue))
  const high = single(
    lightness < 0.5
      ? lightness * single(1 + saturation)
      : single(lightness + saturation) - single(saturation * lightness),
  )
  const low = single(2 * lightness - high)
  const rising = (share: number) => single(low + single(single(single(high - low) * 6) * share))
  if (hue < 1 / 6) return rising(hue)
  if (hue < 1 / 2) return high
  return hue < 2 / 3 ? rising(single(single(2 / 3) - hue)) : low
}
