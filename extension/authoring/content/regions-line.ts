import { parseCompactForm } from '../../features/hotspots/read/parse-compact-form'
import { splitSlots } from '../../regions/grammar/split-regions'
import { findAttribute, formatAttribute, inQuotes, withAttribute } from './attribute-list'

/** In the source of a list item. Its anchor may come before the macro. */
export const ITEM_START = /^(?<anchor>\[\[[^\]]*\]\]\s*)?(?<macro>hotspot:[^[]*\[[^\]]*\]\s*)?/

export interface Regions {
  slots: readonly string[]
  /** For `figure=`, if the nearest figure is not the one. */
  figure?: string
}

export function newRegionsLine({ slots, figure }: Regions): string {
  return `[hotspots=${inQuotes(joinSlots(slots))}${figure === undefined ? '' : `,${formatAttribute('figure', figure)}`}]`
}

export function newLeadingMacro({ slots, figure }: Regions): string {
  return `hotspot:${slots.join()}[${figure === undefined ? '' : formatAttribute('figure', figure)}]`
}

/**
 * An attribute line with other regions than its `former` ones, and all else as it was typed.
 * No line is left of one that then says nothing. Undefined for a line that has no regions.
 */
export function restateRegionsLine(
  line: string,
  former: readonly string[],
  { slots, figure }: Regions,
  prefix: string,
): string[] | undefined {
  if (!/^\[.*\]\s*$/.test(line)) return undefined
  /** One that has not changed may be typed as a reference to an attribute. */
  const restate = (typed: string) => {
    const own = splitSlots(typed)
    return joinSlots(
      slots.map((slot, index) =>
        slot === former[index] && own.length === former.length ? (own[index] ?? slot) : slot,
      ),
    )
  }
  const attribute = findAttribute(line, 'hotspots')
  if (!attribute) {
    const regions = parseCompactForm(line.trimEnd().slice(1, -1), prefix)?.regions
    if (regions === undefined) return undefined
    const start = line.lastIndexOf(`;${regions}`) + 1
    return [line.slice(0, start) + restate(regions) + line.slice(start + regions.length)]
  }
  const { before, value, after } = attribute
  if (slots.every((slot) => !slot)) {
    const rest = withAttribute(line, 'hotspots', undefined)
    return /^\[(?:figure=[^,]*)?\]\s*$/.test(rest) ? [] : [rest]
  }
  const restated = `${before}hotspots=${inQuotes(restate(value))}${after}`
  return [figure === undefined ? restated : withAttribute(restated, 'figure', figure)]
}

function joinSlots(slots: readonly string[]): string {
  return slots.join('; ').trim()
}
