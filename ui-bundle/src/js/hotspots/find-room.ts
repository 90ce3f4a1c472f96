const GAP = 10
/** Points at which a place is probed for what it would cover, each way. */
const PROBES = [0.02, 0.26, 0.5, 0.74, 0.98]

/** Where in the window a stand-in goes: by `source`. A preview seeks empty ground. */
export function findRoom({ offsetWidth: width, offsetHeight: height }: HTMLElement, source: Element): DOMRect {
  const anchor = source.getBoundingClientRect()
  const within = (value: number, limit: number) => Math.max(GAP, Math.min(value, limit - GAP))
  const at = (x: number, y: number) =>
    new DOMRect(within(x, document.documentElement.clientWidth - width), within(y, innerHeight - height), width, height)
  const [above, below] = [anchor.top - height - GAP, anchor.bottom + GAP]
  const nearest = above < GAP ? below : above
  if (!source.matches('.hotspot-trigger')) return at(anchor.left + (anchor.width - width) / 2, nearest)

  const column = (
    source.closest('.sectionbody, .paragraph, .olist, .ulist, .dlist, .colist, table') ?? source
  ).getBoundingClientRect()
  const level = anchor.top + (Math.min(anchor.height, height) - height) / 2
  const sides = [column.right + 2 * GAP, column.left - 2 * GAP - width]
  if (source.matches(':dir(rtl)')) sides.reverse()
  const places = [
    ...sides.map((x) => at(x, level)),
    at(column.right - width, level),
    at(anchor.right - width, nearest),
    at(anchor.right - width, below),
  ]
  const costs = places.map((place) => coveredBy(place, source))
  return places[costs.indexOf(Math.min(...costs))] ?? anchor
}

/** How many square pixels of text and images lie in `place`. The text of `source` counts for far more. */
function coveredBy(place: DOMRect, source: Element): number {
  const found = PROBES.flatMap((across) =>
    PROBES.map((down) => document.elementFromPoint(place.x + place.width * across, place.y + place.height * down)),
  )
  let covered = 0
  const add = ({ left, top, right, bottom }: DOMRect, weight: number) => {
    const width = Math.min(right, place.right) - Math.max(left, place.left)
    covered += weight * Math.max(0, width) * Math.max(0, Math.min(bottom, place.bottom) - Math.max(top, place.top))
  }
  const range = new Range()
  for (const element of new Set([...found, source, ...source.querySelectorAll('p, dt, td')])) {
    if (element?.matches('img, svg, svg *, object, video, input')) add(element.getBoundingClientRect(), 1)
    if (!element || ![...element.childNodes].some((node) => node instanceof Text && node.data.trim())) continue
    range.selectNodeContents(element)
    for (const line of range.getClientRects()) add(line, source.contains(element) ? 100 : 1)
  }
  return covered
}
