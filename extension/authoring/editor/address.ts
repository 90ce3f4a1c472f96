import type { Address } from './messages'

/** The same for two addresses of one figure. */
export function queryOf({ path, page, showing = 0 }: Address): string {
  return new URLSearchParams({ path, ...(page !== undefined && { page, showing: String(showing) }) }).toString()
}

export function addressIn(query = ''): Address {
  const parameters = new URLSearchParams(query)
  const page = parameters.get('page') ?? undefined
  const showing = page === undefined ? undefined : Number(parameters.get('showing'))
  return { path: parameters.get('path') ?? '', page, showing }
}

export function isSameFigure(a: Address, b: Address | undefined): boolean {
  return b !== undefined && queryOf(a) === queryOf(b)
}
