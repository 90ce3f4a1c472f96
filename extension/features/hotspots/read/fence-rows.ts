import { fence, type Mark } from '../../../base/html/marks'

/** A row is matched up to the text of its first cell. A cell may hold a whole table of its own. */
const BOUNDARY = /<\/?(?:table|tbody)\b|<tr\b[^>]*>(?:\s*<t[dh]\b[^>]*>(?:<p\b[^>]*>)?)?/g

/** Fences the opening of each body row that has a mark. */
export function fenceRows(html: string, marks: readonly (Mark | undefined)[]): string {
  let [depth, isInBody, row] = [0, false, 0]
  return html.replace(BOUNDARY, (found) => {
    const opens = found[1] !== '/'
    if (found.endsWith('table')) depth += opens ? 1 : -1
    else if (depth !== 1) return found
    else if (found.endsWith('tbody')) isInBody = opens
    else if (isInBody) {
      const mark = marks[row++]
      return mark === undefined ? found : fence(mark, found)
    }
    return found
  })
}
