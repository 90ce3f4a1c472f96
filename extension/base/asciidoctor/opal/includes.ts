import type { Location } from '../../text/location'
import { toLocation, type Cursor } from './nodes'
import { override } from './override'

/** What an `include::` directive brought in. */
export interface Inclusion {
  text: string
  start: Location
}

interface Reader {
  $push_include: (
    data: string | string[],
    file: Cursor['file'],
    path: unknown,
    lineno: unknown,
    ...rest: unknown[]
  ) => unknown
}

/**
 * A block's processor gets its lines with no word of where they came from. So the returned list grows by each include of
 * a file other than AsciiDoc, as it happens.
 */
export function watchIncludes(reader: object): readonly Inclusion[] {
  const inclusions: Inclusion[] = []
  const target = reader as Reader
  const own = Object.hasOwn(target, '$push_include') ? target.$push_include : undefined
  override(target, '$push_include', (data, file, path, lineno, ...rest) => {
    if (!String(path).endsWith('.adoc'))
      inclusions.push({ text: [data].flat().join('\n'), start: toLocation({ file, lineno }) })
    // A later preprocessor may extend the reader, as the assembler's does.
    const original = own ?? (Object.getPrototypeOf(target) as Reader).$push_include
    return original.call(target, data, file, path, lineno, ...rest)
  })
  return inclusions
}
