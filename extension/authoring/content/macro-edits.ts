import { isDeepStrictEqual } from 'node:util'
import { formatAttribute, withAttribute } from './attribute-list'
import type { LineEdit, LinePlace } from './line-edits'
import type { PageReading } from './page-reading'

/** Other values for attributes of the image macro at this position among a page's `images`. Undefined takes one off. */
export interface Restatement {
  image: number
  attributes: Readonly<Record<string, string | undefined>>
}

/** The ways to change the macro whose target stands at `place`: its list may end at the first bracket, or at the last. */
export function editsOfMacro({ attributes }: Restatement, { file, line, column }: LinePlace, text: string): LineEdit[] {
  const start = text.indexOf('[', column)
  const closings = Array.from(text.matchAll(/(?<!\\)\]/g), ({ index }) => index + 1).filter(
    (end) => start >= 0 && end > start,
  )
  return [...new Set([...closings.slice(0, 1), ...closings.slice(-1)])].map((end) => {
    const list = Object.entries(attributes).reduce(
      (so, [name, value]) => withAttribute(so, name, value),
      text.slice(start, end),
    )
    return { file, line, start, end, text: list }
  })
}

/** Whether a page has the new attributes on that image, and every image is as it was otherwise. */
export function isRestated(before: PageReading, after: PageReading, { image, attributes }: Restatement): boolean {
  const named = (all: Readonly<Record<string, string | undefined>>) =>
    Object.fromEntries(Object.entries(all).filter(([name, value]) => value !== undefined && !/^\d+$/.test(name)))
  const edited = before.images[image]
  // A partial that is included twice shows the change twice.
  const isEdited = ({ file, line, use }: PageReading['images'][number]) =>
    file === edited?.file && line === edited.line && isDeepStrictEqual(use.attributes, edited.use.attributes)
  return (
    before.images.length === after.images.length &&
    before.images.every((former, index) => {
      const now = named(after.images[index]?.use.attributes ?? {})
      const isNew = isDeepStrictEqual(now, named({ ...former.use.attributes, ...attributes }))
      return index === image
        ? isNew
        : (isEdited(former) && isNew) || isDeepStrictEqual(now, named(former.use.attributes))
    })
  )
}

/** What to tell a writer whose macro cannot be changed. */
export function macroByHand({ attributes }: Restatement): string {
  const wishes = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? `no ${name}=` : formatAttribute(name, value),
  )
  return `no edit of its image macro gives it these marks and keeps the rest of the page; give it ${wishes.join(' and ')} yourself`
}
