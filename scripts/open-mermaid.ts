import type { Browser, Page } from 'playwright-core'

/** Mermaid as it runs for a reader, in a page that can reach no host. */
export async function openMermaid(
  browser: Browser,
  script = require.resolve('mermaid/dist/mermaid.min.js'),
): Promise<{ page: Page; render: (source: string) => Promise<string> }> {
  const page = await browser.newPage()
  await page.route('**', (route) => route.abort())
  await page.addScriptTag({ path: script })
  await page.evaluate('mermaid.initialize({ startOnLoad: false, suppressErrorRendering: true })')
  let count = 0
  const render = (source: string) =>
    page.evaluate<string>(`mermaid.render('d${count++}', ${JSON.stringify(source)}).then(({ svg }) => svg)`)
  return { page, render }
}
