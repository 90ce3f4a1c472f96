import type {
  Address,
  Adopted,
  Edit,
  Followed,
  Listing,
  OldImage,
  OpenedImage,
  Preview,
  Refusal,
  Revision,
  Saved,
} from '../messages'

/** The files on disk are no longer those that were opened. */
export class ConflictError extends Error {}

export const server = {
  list: () => ask<Listing>('GET', 'images', { path: '' }),
  open: (address: Address) => ask<OpenedImage>('GET', 'regions', address),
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

/** The same for two addresses of one figure. */
export function queryOf({ path, page, showing = 0 }: Address): string {
  return new URLSearchParams({ path, ...(page !== undefined && { page, showing: String(showing) }) }).toString()
}

async function ask<Answer>(method: string, name: string, address: Address, edit?: Edit): Promise<Answer> {
  const response = await fetch(`${name}?${queryOf(address)}`, { method, body: JSON.stringify(edit) }).catch(() => {
    throw new Error(
      'The edit command has stopped. Start it again. To keep unsaved regions, copy their coordinates from here.',
    )
  })
  const answer: unknown = await response.json()
  if (response.ok) return answer as Answer
  throw new (response.status === 409 ? ConflictError : Error)((answer as Refusal).message)
}
