const GEOMETRY = ['x', 'y', 'width', 'height', 'cx', 'cy', 'points']

/** A page's hotspots in the order of their text, each as the markup of its trigger, region and marker tells it. */
export function hotspotsOf(site, page = 'index') {
  const [body] = site.all('body', page)
  const figures = [...body.querySelectorAll('.imageblock')]
  return [...body.querySelectorAll('.hotspot-trigger')].map((trigger) => {
    const key = trigger.getAttribute('data-hotspot')
    const region = body.querySelector(`.hotspot-region[data-hotspot="${key}"]`)
    const copy = trigger.cloneNode(true)
    for (const extra of copy.querySelectorAll('.hotspot-number, .conum + b, ul, ol')) extra.remove()
    return {
      key,
      element: trigger.localName,
      text: copy.textContent.replace(/\s+/g, ' ').trim(),
      figure: figures.indexOf(region.closest('.imageblock.has-hotspots')) + 1,
      region: [...region.querySelectorAll('.hotspot-shape')].map(describeShape).join(' + '),
      marker: body.querySelector(`.hotspot-marker[data-hotspot="${key}"]`)?.textContent,
    }
  })
}

function describeShape(shape) {
  const names = shape.localName === 'ellipse' ? [...GEOMETRY, 'rx', 'ry'] : GEOMETRY
  return names.flatMap((name) => shape.getAttribute(name)?.replace('%', '') ?? []).join(',')
}
