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

/**
 * The control of each label, by the name of its region. One that the caller did not list may be missing.
 * So may one that the regions file knows, which is then among the `lost`.
 */
export async function findLabelTargets(
  page: Page,
  labels: readonly PlannedLabel[],
  { element, fullPage, clip, labels: listed }: CaptureOptions,
  timeout: number,
): Promise<{ targets: Map<string, Target>; lost: PlannedLabel[] }> {
  const scope = element ? locate(page, element) : page
  const frame = (element ?? fullPage) || labels.length === 0 ? undefined : (clip ?? (await readView(page)).viewport)
  const found = await Promise.all(
    labels.map(async ({ label, words = label }) => {
      const handles = await findLabelled(scope, words, { timeout, frame })
      // A control may have got its former words back.
      return handles.length > 0 || words === label ? handles : findLabelled(scope, label, { timeout: 0, frame })
    }),
  )
  const [targets, faults] = [new Map<string, Target>(), [] as string[]]
  const lost: PlannedLabel[] = []
  for (const [index, planned] of labels.entries()) {
    const { label, name } = planned
    const [handle, ...others] = found[index] ?? []
    if (handle && others.length === 0) targets.set(name, { label: `the label ${quote(label)}`, handle })
    else if (!handle && planned.isKnown) lost.push(planned)
    else if (listed !== true) faults.push(explainUnfound(planned, found[index]?.length))
  }
  const kept = faults.length > 0 ? [] : Array.from(targets.values(), ({ handle }) => handle)
  await Promise.allSettled(found.flat().flatMap((handle) => (kept.includes(handle) ? [] : handle.dispose())))
  if (faults.length > 0) throw new Error(faults.join('\n'))
  return { targets, lost }
}

export function explainUnfound({ label, name, successor }: PlannedLabel, matches = 0): string {
  if (matches === 0 && successor !== undefined)
    return `the label ${quote(label)} is on nothing that shows; did you mean ${quote(successor)}, which the regions file has?`
  const why = matches > 0 ? `is on ${matches} elements` : 'is on nothing that shows'
  return `the label ${quote(label)} ${why}; correct it, or give the region ${quote(name)} a locator`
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
