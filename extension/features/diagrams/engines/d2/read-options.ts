import { quote } from '../../../../base/text/phrases'
import { suggest } from '../../../../base/text/suggest'
import type { DrawingJob, Refused } from '../drawing-job'

/** By the names that Kroki takes. */
const THEMES = new Map(
  Object.entries({
    default: 0,
    'neutral-default': 0,
    'neutral-gray': 1,
    'neutral-grey': 1,
    'flagship-terrastruct': 3,
    'cool-classics': 4,
    'mixed-berry-blue': 5,
    'grape-soda': 6,
    aubergine: 7,
    'colorblind-clear': 8,
    'vanilla-nitro-cola': 100,
    'orange-creamsicle': 101,
    'shirley-temple': 102,
    'earth-tones': 103,
    'everglade-green': 104,
    'buttered-toast': 105,
    'dark-mauve': 200,
    'dark-flagship-terrastruct': 201,
    terminal: 300,
    'terminal-grayscale': 301,
    origami: 302,
    c4: 303,
  }),
)
const LAYOUTS = ['dagre', 'elk']

/** As D2 takes them. One that is absent is left to the source's `d2-config`. */
export interface D2Options {
  themeID?: number
  layout?: string
  sketch?: boolean
  pad?: number
}

export function readOptions({ theme, layout, sketch, pad }: DrawingJob['options']): D2Options | Refused {
  const name = theme?.trim().toLowerCase().replaceAll(' ', '-') ?? ''
  const themeID = THEMES.get(name) ?? [...THEMES.values()].find((id) => String(id) === name)
  if (theme !== undefined && themeID === undefined)
    return { fault: `D2 has no theme ${quote(theme)}${suggest(name, [...THEMES.keys()], 'themes')}` }
  if (layout !== undefined && !LAYOUTS.includes(layout.toLowerCase())) return refuseLayout(layout)
  if (pad !== undefined && !/^\d{1,4}$/.test(pad))
    return { fault: `"pad" cannot be ${quote(pad)}; use a whole number of pixels, such as 20` }
  if (sketch !== undefined && !/^(?:|true|false)$/.test(sketch))
    return { fault: `"sketch" cannot be ${quote(sketch)}; use true or false` }
  return {
    themeID,
    layout: layout?.toLowerCase(),
    sketch: sketch === undefined ? undefined : sketch !== 'false',
    pad: pad === undefined ? undefined : Number(pad),
  }
}

export function refuseLayout(layout: string): Refused {
  return { fault: `D2's package has no layout ${quote(layout)}; use ${LAYOUTS.join(' or ')}` }
}
