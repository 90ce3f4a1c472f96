import { messageOf } from '../../base/text/message-of'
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
