import { readFileSync } from 'node:fs'
import type { Box } from '../../../../base/geometry/types'
import { lazily } from '../../../../base/lazily'
import { findPeer } from '../../../../base/optional-peer'
import { quote } from '../../../../base/text/phrases'
import { nearest } from '../../../../base/text/suggest'
import type * as Iconify from './iconify'
import { packageOfIcons } from './packages'

type Pack = Parameters<typeof Iconify.getIconData>[0]

export interface Glyph {
  name: string
  /** What goes inside an `svg` element. */
  body: string
  view: Box
}

/** The styles of Font Awesome in which each of its prefixes looks, in order. */
const STYLES = new Map([
  ['fa', ['solid', 'regular', 'brands']],
  ['fas', ['solid']],
  ['far', ['regular', 'solid']],
  ['fal', ['regular', 'solid']],
  ['fab', ['brands']],
])

const loadIconify = lazily<typeof Iconify>(__dirname, './iconify')
const packs = new Map<string, Pack>()

/** The icon `pack:name` among the `listed` packs, or else a message. A pack is data, and none of its code is run. */
export function findIcon(typed: string, listed: readonly string[]): Glyph | string {
  const [, prefix, own = ''] = /^([a-z\d-]+):(.+)$/.exec(typed) ?? []
  if (prefix === undefined)
    return `the icon ${quote(typed)} is left out; write its pack before its name, as in logos:docker`
  const styles = STYLES.get(prefix)
  const name = styles ? own.replace(/^fa-/, '') : own
  const wanted = styles ? fontAwesomePacks(prefix, styles) : [prefix]
  const candidates = wanted.filter((pack) => listed.includes(pack)).map(readPack)
  if (candidates.length === 0) {
    const pack = styles ? `fa6-${styles[0] ?? ''}` : prefix
    return `an icon is left out; run "npm install --save-dev ${packageOfIcons(pack)}", and list ${pack} under diagrams.icons in the playbook`
  }
  const { getIconData, iconToSVG } = loadIconify()
  const data = candidates.map((pack) => getIconData(pack, name)).find((icon) => typeof icon?.body === 'string')
  if (data) {
    const { body, viewBox } = iconToSVG(data)
    const [x, y, width, height] = viewBox
    return { name, body, view: { x, y, width, height } }
  }
  const names = candidates.flatMap(({ icons, aliases = {} }) => [...Object.keys(icons), ...Object.keys(aliases)])
  const similar = nearest(name, names)
  const fix = similar ? `did you mean ${quote(similar)}?` : 'correct its name, or list the pack that has it'
  return `the icon ${quote(typed)} is left out; it is not in ${candidates.map((pack) => pack.prefix).join(' or ')}; ${fix}`
}

/** Iconify has a pack for each style of each version. That of version 4 has all styles, and is named `fa`. */
function fontAwesomePacks(prefix: string, styles: readonly string[]): string[] {
  const styled = styles.flatMap((style) => ['fa7', 'fa6', 'fa'].map((version) => `${version}-${style}`))
  return [...new Set([prefix, ...styled, 'fa'])]
}

function readPack(name: string): Pack {
  const pack =
    packs.get(name) ?? (JSON.parse(readFileSync(findPeer(`${packageOfIcons(name)}/icons.json`), 'utf8')) as Pack)
  packs.set(name, pack)
  return pack
}
