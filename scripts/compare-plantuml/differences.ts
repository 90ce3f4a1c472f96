import { DOMParser, type Element } from '@xmldom/xmldom'
import { without } from '../without'

/** Each aspect of a drawing as a list of things, whose order and places do not count. */
function factsOf(svg: string): Record<string, string[]> {
  const document = new DOMParser({ onError: () => undefined }).parseFromString(
    svg.slice(svg.indexOf('<svg')).replace(/<!--[^]*?-->/g, ''),
    'image/svg+xml',
  )
  const all = (name: string) => [...document.getElementsByTagName(name)]
  const kind = document.documentElement?.getAttribute('data-diagram-type')
  return {
    kind: kind ? [kind] : [],
    // The two break lines and runs of text in different places.
    texts: all('text').flatMap((text) => (isSpot(text) ? [] : wordsOf(text.textContent ?? ''))),
    links: [
      ...new Set(all('a').flatMap((link) => link.getAttribute('href') ?? link.getAttribute('xlink:href') ?? [])),
    ].filter(Boolean),
    images: all('image').map(() => 'an image'),
  }
}

function wordsOf(text: string): string[] {
  return text.normalize().match(/[\p{L}\p{N}]+|[^\s\u200b]/gu) ?? []
}

/** The letter in a circle, such as a class has. The jar draws it as a path. */
function isSpot(text: Element): boolean {
  return text.textContent?.length === 1 && text.getAttribute('dominant-baseline') === 'central'
}

/** A line for each aspect in which two drawings differ. The jar draws in its figure the `notices` that we log. */
export function differencesOf(ours: string, original: string, notices: readonly string[]): string[] {
  const [own, other] = [factsOf(ours), factsOf(original)]
  // The jar names no kind for plain text.
  if (other.kind?.length === 0) own.kind = []
  other.texts = without(other.texts ?? [], notices.flatMap(wordsOf))
  return Object.entries(other).flatMap(([aspect, expected]) => {
    const [lacks, adds] = [without(expected, own[aspect] ?? []), without(own[aspect] ?? [], expected)]
    const list = (things: string[]) => things.slice(0, 12).join(' ') || 'nothing'
    return lacks.length + adds.length > 0 ? `${aspect}: lacks ${list(lacks)}; adds ${list(adds)}` : []
  })
}
