import { messageOf } from '../../base/text/message-of'
import { quote } from '../../base/text/phrases'
import type { CaptureOptions } from './capture-options'
import { findLabelled } from './find-labelled'
import { readView } from './page-view'
import type { PlannedLabel } from './plan-labels'
import type { ElementHandle, Locator, Page } from './playwright-types'
import type { Target } from './take-shot'

/** Waits for each locator to match one visible element. Throws an error that names each one that does not. */
export async function findTargets(
  page: Page,
  wanted: readonly { label: string; locator: Locator | string }[],
  timeout: number,
): Promise<Target[]> {
  const faults = await Promise.all(
    wanted.map(async ({ label, locator }) => {
      const why = await whyNotOne(locate(page, locator), timeout)
      return why ? `${label} ${why}` : []
    }),
  )
  if (faults.flat().length > 0) throw new Error(faults.flat().join('\n'))
  return Promise.all(
    wanted.map(async ({ label, locator }) => ({
      label,
      handle: (await locate(page, locator).elementHandle()) as ElementHandle,
    })),
  )
}

/** The control of each label, by the name of its region. One that the caller did not list may be missing. */
export async function findLabelTargets(
  page: Page,
  labels: readonly PlannedLabel[],
  { element, fullPage, clip, labels: listed }: CaptureOptions,
  timeout: number,
): Promise<Map<string, Target>> {
  const scope = element ? locate(page, element) : page
  const frame = (element ?? fullPage) || labels.length === 0 ? undefined : (clip ?? (await readView(page)).viewport)
  const found = await Promise.all(labels.map(({ label }) => findLabelled(scope, label, { timeout, frame })))
  const [targets, faults] = [new Map<string, Target>(), [] as string[]]
  for (const [index, { label, name }] of labels.entries()) {
    const [handle, ...others] = found[index] ?? []
    const what = `the label ${quote(label)}`
    const why = handle ? `is on ${others.length + 1} elements` : 'is on nothing that shows'
    if (handle && others.length === 0) targets.set(name, { label: what, handle })
    else if (listed !== true) faults.push(`${what} ${why}; correct it, or give the region ${quote(name)} a locator`)
  }
  const kept = faults.length > 0 ? [] : Array.from(targets.values(), ({ handle }) => handle)
  await Promise.allSettled(found.flat().flatMap((handle) => (kept.includes(handle) ? [] : handle.dispose())))
  if (faults.length > 0) throw new Error(faults.join('\n'))
  return targets
}

export function locate(page: Page, locator: Locator | string): Locator {
  return typeof locator === 'string' ? page.locator(locator) : locator
}

async function whyNotOne(locator: Locator, timeout: number): Promise<string | undefined> {
  try {
    // What is wrong, if anything, is found out below. A busy machine can run out of time with nothing wrong.
    // To Playwright, a timeout of 0 means none at all.
    await locator
      .first()
      .waitFor({ state: 'visible', timeout: Math.max(timeout, 1) })
      .catch(() => undefined)
    const matches = await locator.count()
    if (matches > 1) return `matches ${matches} elements; narrow its locator to one`
    if (matches === 0) return 'matches nothing; correct its locator'
    return (await locator.isVisible()) ? undefined : 'matches an element that is hidden or empty'
  } catch (error) {
    return `has a locator that fails: ${messageOf(error).split('\n', 1).join()}`
  }
}
