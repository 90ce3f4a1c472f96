// Where a reader sees the hotspots of a page, measured through the selectors that the manual lists.

/** For each marker's key: its centre in percent of the image, and the side of its region that this lies beyond. */
export function placesOfMarkers(page, selector = '.hotspot-marker', keyAttribute = 'data-hotspot') {
  return page.locator(selector).evaluateAll((markers, attribute) => {
    const entries = markers.map((marker) => {
      const key = marker.getAttribute(attribute)
      const image = marker.closest('.hotspot-frame').querySelector('img').getBoundingClientRect()
      const region = document.querySelector(`.hotspot-region[data-hotspot="${key}"]`)?.getBoundingClientRect()
      const box = marker.getBoundingClientRect()
      const x = box.x + box.width / 2
      const y = box.y + box.height / 2
      const beyond = {
        top: y < region?.top,
        right: x > region?.right,
        bottom: y > region?.bottom,
        left: x < region?.left,
      }
      const side = Object.keys(beyond)
        .filter((name) => beyond[name])
        .join(' ')
      return [key, { x: (100 * (x - image.x)) / image.width, y: (100 * (y - image.y)) / image.height, side }]
    })
    return Object.fromEntries(entries)
  }, keyAttribute)
}

/** For each region's key: the texts of its inline SVG, other than numbers, that touch one of its shapes at their middle. */
export function wordsInRegions(page) {
  return page.locator('.hotspot-region').evaluateAll((regions) => {
    const entries = regions.map((region) => {
      const shapes = [...region.querySelectorAll('.hotspot-shape')].map((shape) => shape.getBoundingClientRect())
      const isCovered = (text) => {
        const { x, width, top, bottom } = text.getBoundingClientRect()
        const middle = x + width / 2
        return shapes.some((it) => it.left < middle && middle < it.right && it.top < bottom && top < it.bottom)
      }
      const words = [...region.closest('.hotspot-frame').querySelectorAll('text')]
        .filter(isCovered)
        .map((text) => text.textContent.trim())
        .filter((text) => /\p{L}/u.test(text))
      return [region.dataset.hotspot, words.sort()]
    })
    return Object.fromEntries(entries)
  })
}
