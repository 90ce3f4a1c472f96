/** For as long as a table, listing or formula scrolls, lets the keyboard reach it and says on which side it goes on. */
export function watchScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) describe(target)
  })
  for (const scroller of document.querySelectorAll('.doc :is(pre, .table-scroll, .hdlist, .stemblock > .content)')) {
    observer.observe(scroller)
    scroller.addEventListener('scroll', () => describe(scroller), { passive: true })
  }
}

function describe(scroller: Element): void {
  const hidden = scroller.scrollWidth - scroller.clientWidth
  // From right to left, the position counts down from 0.
  const left = scroller.scrollLeft + (getComputedStyle(scroller).direction === 'rtl' ? hidden : 0)
  scroller.classList.toggle('has-more-left', left > 1)
  scroller.classList.toggle('has-more-right', hidden - left > 1)
  if (hidden > 0) scroller.setAttribute('tabindex', '0')
  else scroller.removeAttribute('tabindex')
}
