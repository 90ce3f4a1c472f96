/** Lets the keyboard reach a table, listing or formula for as long as it is wide enough to scroll. */
export function focusScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute('tabindex', '0')
      else target.removeAttribute('tabindex')
    }
  })
  for (const scroller of document.querySelectorAll('.doc :is(pre, .table-scroll, .hdlist, .stemblock > .content)'))
    observer.observe(scroller)
}
