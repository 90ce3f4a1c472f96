import type { EditedRegion, Listing, OpenedImage, Preview, Refusal, Revision } from '../messages'

/** The files on disk are no longer those that were opened. */
export class ConflictError extends Error {}

interface Edit {
  regions: readonly EditedRegion[]
  revision: Revision
}

export const server = {
  list: () => ask<Listing>('GET', 'images', ''),
  open: (path: string) => ask<OpenedImage>('GET', 'regions', path),
  save: (path: string, edit: Edit) => ask<OpenedImage>('PUT', 'regions', path, edit),
  preview: (path: string, edit: Edit) => ask<Preview>('POST', 'preview', path, edit),
}

/** With a revision, the browser may keep the image. */
export function imageUrl(path: string, revision?: Revision): string {
  return `image?${new URLSearchParams({ path, ...(revision && { revision: revision.image }) }).toString()}`
}

async function ask<Answer>(method: string, name: string, path: string, edit?: Edit): Promise<Answer> {
  const url = `${name}?${new URLSearchParams({ path }).toString()}`
  const response = await fetch(url, { method, body: JSON.stringify(edit) }).catch(() => {
    throw new Error(
      'The edit command has stopped. To keep your work, copy the AsciiDoc and paste it into a new editor.',
    )
  })
  const answer: unknown = await response.json()
  if (response.ok) return answer as Answer
  throw new (response.status === 409 ? ConflictError : Error)((answer as Refusal).message)
}
