/** Marks, in the page contents, the section that is being read. */
export function trackSections(): void {
  const entries = Array.from(document.querySelectorAll('.toc-menu a'), (link) => ({
    link,
    heading: document.getElementById(link.getAttribute('href')?.slice(1) ?? ''),
  }))
  if (entries.length === 0) return
  let current: Element | null | undefined

  const update = () => {
    const { scrollHeight, scrollTop } = document.documentElement
    const isAtEnd = scrollTop > 0 && scrollTop + innerHeight >= scrollHeight - 2
    const topOf = (heading: Element | null) => heading?.getBoundingClientRect().top ?? Infinity
    // The last sections may never reach the top, so at the end the one that was asked for wins.
    const addressed = entries.find(({ heading }) => isAtEnd && heading?.matches(':target') && topOf(heading) > 0)
    const line = isAtEnd ? innerHeight : Math.min(innerHeight / 4, 140)
    const next = (addressed ?? entries.findLast(({ heading }) => topOf(heading) < line))?.heading
    if (next === current) return
    current = next
    for (const { link, heading } of entries) {
      link.ariaCurrent = link.classList.toggle('is-active', heading === current) ? 'location' : null
      if (heading === current) keepInView(link)
    }
  }
  addEventListener('scroll', update, { passive: true })
  addEventListener('hashchange', update)
  update()
}

function keepInView(link: Element): void {
  const menu = link.closest('.toc-menu')
  if (!menu) return
  const [inner, outer] = [link.getBoundingClientRect(), menu.getBoundingClientRect()]
  if (inner.top < outer.top || inner.bottom > outer.bottom) menu.scrollTop += inner.top - outer.top - outer.height / 2
}
