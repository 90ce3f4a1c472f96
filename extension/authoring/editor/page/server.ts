import { queryOf } from '../address'
import type {
  Address,
  Adopted,
  Draft,
  Edit,
  Followed,
  Listing,
  Missing,
  OldImage,
  OpenedImage,
  Preview,
  Refusal,
  Revision,
  Saved,
  Traces,
} from '../messages'

/** The files on disk are no longer those that were opened. */
export class ConflictError extends Error {}

export class StoppedError extends Error {
  constructor() {
    super('the edit command has stopped')
  }
}

export const server = {
  list: () => ask<Listing>('GET', 'images', { path: '' }),
  open: (address: Address) => ask<OpenedImage>('GET', 'regions', address),
  reopen: (address: Address, traces: Traces) => ask<OpenedImage | Missing>('POST', 'reopen', address, traces),
  draft: (address: Address) => ask<Partial<Draft>>('GET', 'draft', address),
  keepDraft: (address: Address, draft: Draft) => ask<object>('PUT', 'draft', address, draft),
  save: (address: Address, edit: Edit) => ask<Saved>('PUT', 'regions', address, edit),
  preview: (address: Address, edit: Edit) => ask<Preview>('POST', 'preview', address, edit),
  adopt: (address: Address, edit: Edit) => ask<Adopted>('POST', 'adopt', address, edit),
  follow: (address: Address) => ask<Followed>('POST', 'follow', address),
  oldImage: (address: Address) => ask<OldImage>('GET', 'old-image', address),
}

/** With a revision, the browser may keep the image. */
export function imageUrl(path: string, revision?: Revision): string {
  return `image?${new URLSearchParams({ path, ...(revision && { revision: revision.image }) }).toString()}`
}

async function ask<Answer>(method: string, name: string, address: Address, body?: object): Promise<Answer> {
  const stopped = () => Promise.reject(new StoppedError())
  const response = await fetch(`${name}?${queryOf(address)}`, { method, body: JSON.stringify(body) }).catch(stopped)
  const answer: unknown = await response.json().catch(stopped)
  // Another run of the command has the same port, and another secret.
  if (!response.headers.has('x-admitted')) return stopped()
  if (response.ok) return answer as Answer
  throw new (response.status === 409 ? ConflictError : Error)((answer as Refusal).message)
}
