import type { Box } from '../../base/geometry/types'

// The part of Playwright that capturing uses. Playwright is the caller's, so its own types are not at hand.

export interface Locator {
  count(): Promise<number>
  isVisible(): Promise<boolean>
  first(): Locator
  waitFor(options: { state: 'visible'; timeout: number }): Promise<void>
  elementHandle(): Promise<unknown>
}

export interface Page {
  locator(selector: string): Locator
  evaluate(expression: string): Promise<unknown>
  screenshot(options: { fullPage: boolean; animations: 'disabled'; mask?: never[] }): Promise<Buffer>
}

export interface ElementHandle {
  boundingBox(): Promise<Box | null>
  evaluate<Result>(inPage: (element: never) => Result): Promise<Result>
  ownerFrame(): Promise<{ parentFrame(): unknown; frameElement(): Promise<ElementHandle> } | null>
  dispose(): Promise<void>
}
