import { parseCompactForm } from '../../features/hotspots/read/parse-compact-form'
import { splitSlots } from '../../regions/grammar/split-regions'

const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'`
/** Regions that lack their quotes run on to the next attribute. */
const BARE = String.raw`.*?(?=\s*,\s*[a-z][\w-]*\s*=|\]\s*$)`

/** In the source of a list item. Its anchor may come before the macro. */
export const ITEM_START = /^(?<anchor>\[\[[^\]]*\]\]\s*)?(?<macro>hotspot:[^[]*\[[^\]]*\]\s*)?/

export interface Regions {
  slots: readonly string[]
  /** For `figure=`, if the nearest figure is not the one. */
  figure?: string
}

export function newRegionsLine({ slots, figure }: Regions): string {
  return `[hotspots=${inQuotes(joinSlots(slots))}${figure === undefined ? '' : `,${figureAttribute(figure)}`}]`
}

export function newLeadingMacro({ slots, figure }: Regions): string {
  return `hotspot:${slots.join()}[${figure === undefined ? '' : figureAttribute(figure)}]`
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
    const rest = after.startsWith(']') ? before.replace(/\s*,\s*$/, '') + after : before + after.replace(/^\s*,\s*/, '')
    return /^\[(?:figure=[^,]*)?\]\s*$/.test(rest) ? [] : [rest]
  }
  const restated = `${before}hotspots=${inQuotes(restate(value))}${after}`
  if (figure === undefined) return [restated]
  const named = findAttribute(restated, 'figure')
  if (named) return [named.before + figureAttribute(figure) + named.after]
  return [restated.replace(/\](?=\s*$)/, () => `,${figureAttribute(figure)}]`)]
}

function findAttribute(line: string, name: string): { before: string; value: string; after: string } | undefined {
  const pattern = new RegExp(
    String.raw`(?<=[[,]\s*)${name}\s*=\s*(?:(${QUOTED})|(${BARE}))|(?<=[[,=]\s*)(?:${QUOTED})`,
    'g',
  )
  for (const { 0: whole, 1: quoted, 2: bare, index } of line.matchAll(pattern)) {
    const value = quoted?.slice(1, -1).replaceAll(`\\${quoted.charAt(0)}`, quoted.charAt(0)) ?? bare
    if (value !== undefined) return { before: line.slice(0, index), value, after: line.slice(index + whole.length) }
  }
  return undefined
}

function joinSlots(slots: readonly string[]): string {
  return slots.join('; ').trim()
}

function figureAttribute(figure: string): string {
  return `figure=${/^[^\s,"'\]]+$/.test(figure) ? figure : inQuotes(figure)}`
}

function inQuotes(value: string): string {
  return `"${value.replaceAll('"', '\\"')}"`
}
