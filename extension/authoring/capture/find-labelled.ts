import { intersectionOf } from '../../base/geometry/boxes'
import type { Box } from '../../base/geometry/types'
import { measureElement } from './measure-element'
import type { ElementHandle, Locator, Searchable } from './playwright-types'

const CONTROLS =
  'button link tab menuitem menuitemcheckbox menuitemradio checkbox radio switch textbox searchbox combobox listbox option slider spinbutton treeitem'
const TITLES = 'heading columnheader rowheader'

/**
 * The visible elements with this accessible name: the controls, or else the titles, or else any with these words.
 * With `frame`, only those count that show in it.
 */
export async function findLabelled(
  scope: Searchable,
  label: string,
  { timeout, frame }: { timeout: number; frame?: Box },
): Promise<ElementHandle[]> {
  const name = patternOf(label)
  const byRoles = (roles: string) => either(roles.split(' ').map((role) => scope.getByRole(role as never, { name })))
  const kinds = [byRoles(CONTROLS), byRoles(TITLES), scope.getByLabel(name), scope.getByText(name)]
  // To Playwright, a timeout of 0 means none at all.
  await either(kinds)
    .first()
    .waitFor({ state: 'visible', timeout: Math.max(timeout, 1) })
    .catch(() => undefined)
  for (const kind of kinds) {
    const found = await Promise.all((await kind.all()).map((locator) => handleIfShown(locator, frame)))
    if (found.flat().length > 0) return found.flat()
  }
  return []
}

function either(locators: readonly Locator[]): Locator {
  return locators.reduce((all, next) => all.or(next as never))
}

async function handleIfShown(locator: Locator, frame: Box | undefined): Promise<ElementHandle[]> {
  if (!(await locator.isVisible())) return []
  const handle = (await locator.elementHandle()) as ElementHandle
  const box = await measureElement(handle)
  if (box && (!frame || intersectionOf(box, frame))) return [handle]
  await handle.dispose()
  return []
}

/** It forgives what the match of a name and a label does: case, spacing, and a closing colon or ellipsis. */
function patternOf(label: string): RegExp {
  const letters = Array.from(
    label
      .normalize()
      .replace(/(?:[\s:…]|\.\.\.)+$/, '')
      .replace(/\s/g, ''),
  )
  const literalOf = (letter: string) =>
    /['’]/.test(letter) ? '[\\x27\\u2019]' : letter.replace(/[^\p{L}\p{N}]/gu, (sign) => escaped(sign))
  return new RegExp(`^\\s*${letters.map(literalOf).join('\\s*')}(?:[\\s:…]|\\.\\.\\.)*$`, 'i')
}

/** Playwright puts a pattern into a selector, where quotes and slashes would have a meaning. */
function escaped(sign: string): string {
  return Array.from(
    { length: sign.length },
    (_, unit) => `\\u${sign.charCodeAt(unit).toString(16).padStart(4, '0')}`,
  ).join('')
}
