import { createServer } from 'node:http'
import { join } from 'node:path'
import axe from 'axe-core'
import sirv from 'sirv'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../scripts/chromium'

/** Starts Chromium for a test file. A page that logs an error, or asks another host for anything, fails its test. */
export function useBrowser() {
  let browser
  beforeAll(async () => void (browser = await launchChromium()))
  afterAll(() => browser.close())

  return async function open(url, { beforeLoad, ...options } = {}) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      reducedMotion: 'reduce',
      ...options,
    })
    context.setDefaultTimeout(30_000)
    const problems = []
    await context.route(
      ({ protocol, hostname }) => protocol.startsWith('http') && hostname !== '127.0.0.1',
      (route) => (problems.push(`request to ${route.request().url()}`), route.abort()),
    )
    const page = Object.assign(await context.newPage(), { requested: [] })
    page.on('request', (request) => page.requested.push(request.url()))
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => {
      const isExpected = message.location().url.endsWith('favicon.ico') || page.expectedError?.test(message.text())
      if (message.type() === 'error' && !isExpected) problems.push(message.text())
    })
    onTestFinished(async () => {
      await context.close()
      expect(problems).toEqual([])
    })
    await beforeLoad?.(page)
    await page.goto(url)
    return page
  }
}

/** Serves a site on loopback for the current test, and returns its origin. `delay` holds a request back, in ms. */
export async function serve(site, { headers = {}, delay = () => 0, from = join(site.directory, 'site') } = {}) {
  const files = sirv(from, { dev: true })
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value)
    setTimeout(() => files(request, response), delay(request.url))
  })
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening))
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${server.address().port}`
}

export async function axeFindings(page, within = 'html') {
  await page.evaluate(axe.source)
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
  const { violations } = await page.evaluate(
    ([context, options]) => window.axe.run(context, options),
    [within, { runOnly, preload: false }],
  )
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`))
}

/** The sum of the layout shifts since the page began to load. */
export function layoutShift(page) {
  return page.evaluate(async () => {
    const observer = new PerformanceObserver(() => undefined)
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    observer.observe({ type: 'layout-shift', buffered: true })
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0)
  })
}

export function scrollsSideways(page) {
  return page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth)
}

/** Waits for every image, the lazy ones too. */
export function loadImages(page) {
  return page.evaluate(() =>
    Promise.all([...document.images].map((image) => Object.assign(image, { loading: 'eager' }).decode())),
  )
}

/** The default UI's fonts shift its text by themselves. */
export const withoutWebFonts = (page) =>
  page.route('**/site.css', async (route) =>
    route.fulfill({
      contentType: 'text/css',
      body: (await (await route.fetch()).text()).replace(/@font-face\{.*?\}/g, ''),
    }),
  )
