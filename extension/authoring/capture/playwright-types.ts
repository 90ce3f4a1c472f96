import type { Box } from '../../base/geometry/types'

// The part of Playwright that capturing uses. Playwright is the caller's, so its own types are not at hand.

/** A page, or a part of it. */
export interface Searchable {
  getByRole(role: never, options: { name: RegExp }): Locator
  getByLabel(text: RegExp): Locator
  getByText(text: RegExp): Locator
}

export interface Locator extends Searchable {
  all(): Promise<Locator[]>
  or(other: never): Locator
  count(): Promise<number>
  isVisible(): Promise<boolean>
  first(): Locator
  waitFor(options: { state: 'visible'; timeout: number }): Promise<void>
  elementHandle(): Promise<unknown>
}

export interface Page extends Searchable {
  locator(selector: string): Locator
  evaluate(expression: string): Promise<unknown>
  screenshot(options: {
    fullPage: boolean
    animations: 'disabled'
    mask?: never[]
    maskColor?: string
  }): Promise<Buffer>
  emulateMedia(options: { colorScheme: 'light' | 'dark' }): Promise<void>
  frames(): { evaluate(expression: string): Promise<unknown> }[]
}

export interface ElementHandle {
  boundingBox(): Promise<Box | null>
  evaluate<Result>(inPage: (element: never) => Result): Promise<Result>
  evaluate<Given, Result>(inPage: (element: never, given: Given) => Result, given: Given): Promise<Result>
  ownerFrame(): Promise<{ parentFrame(): unknown; frameElement(): Promise<ElementHandle> } | null>
  dispose(): Promise<void>
}
