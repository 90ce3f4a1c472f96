export interface Inspection {
  words: string[]
  /** Each text that is clipped, overlaps another, or runs over the edge of its node. */
  flaws: string[]
}

/** Runs in the browser. It gives an `Inspection` of the SVG in an element, by the boxes that the browser gave each word. */
export const INSPECT = String.raw`function inspect(id) {
  const svg = document.querySelector('#' + id + ' svg')
  const [words, flaws] = [[], new Set()]
  for (const label of svg.querySelectorAll('text, foreignObject')) {
    if (!label.checkVisibility({ visibilityProperty: true }) || label.parentElement.closest('foreignObject')) continue
    const walker = document.createTreeWalker(label, NodeFilter.SHOW_TEXT)
    for (let node, last; (node = walker.nextNode()); ) {
      for (const { 0: text, index } of node.data.matchAll(/[^\s\u200b]+/g)) {
        const range = new Range()
        range.setStart(node, index)
        range.setEnd(node, index + text.length)
        const box = range.getBoundingClientRect()
        if (box.width === 0) continue
        // A bold word and the comma after it are one.
        const goesOn = last && Math.abs(box.left - last.box.right) < 1 && Math.abs(box.top - last.box.top) < 8
        if (goesOn) Object.assign(last, { text: last.text + text, box })
        else words.push((last = { text, box, label }))
      }
    }
  }
  const excess = (box, outer) =>
    Math.max(outer.left - box.left, box.right - outer.right, outer.top - box.top, box.bottom - outer.bottom)
  const shared = (a, b) => [
    Math.min(a.right, b.right) - Math.max(a.left, b.left),
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
  ]
  // The box of a slanted word says little of its ink.
  const isSlanted = ({ label }) => Math.abs(label.getCTM().a * label.getCTM().b) > 0.05
  for (const [index, word] of words.entries()) {
    if (isSlanted(word)) continue
    if (excess(word.box, svg.getBoundingClientRect()) > 3) flaws.add('clipped: ' + word.text)
    for (const other of words.slice(index + 1)) {
      const [across, down] = shared(word.box, other.box)
      if (other.label !== word.label && !isSlanted(other) && across > 2 && down > word.box.height / 3)
        flaws.add('overlapping: ' + word.text + ' and ' + other.text)
    }
    const node = word.label.closest('[data-part], [data-repeats], .node')
    if (!node || node.matches('[data-from]')) continue
    const shapes = Array.from(node.querySelectorAll('rect, circle, ellipse, polygon, path'), (it) => it.getBoundingClientRect())
    const liesOn = (shape) => shared(word.box, shape).every((length) => length > word.box.height / 2)
    if (shapes.some(liesOn) && shapes.every((shape) => excess(word.box, shape) > 3)) flaws.add('outside its node: ' + word.text)
  }
  return { words: words.map(({ text }) => text), flaws: [...flaws] }
}`
