import type { Page } from './playwright-types'

// What runs in the page is text here, since Node's types have no DOM.

const REMOVE_SHEET = `window[Symbol.for('antora-figures.sheet')]`

/** In milliseconds. A page that keeps loading images is shot as it is after this. */
const MAX_WAIT = 2000

// Scripts hear of a new scheme with the next frame, and may then swap images.
const SETTLE = `(async () => {
  const frame = () => new Promise((done) => requestAnimationFrame(done))
  const loaded = frame().then(frame).then(() =>
    Promise.allSettled([...document.images].filter(({ loading }) => loading !== 'lazy').map((image) => image.decode())))
  await Promise.race([loaded, new Promise((done) => setTimeout(done, ${MAX_WAIT}))])
})()`

/** Runs `action` while the page is told that its reader prefers a colour scheme. */
export async function inScheme<Result>(
  page: Page,
  scheme: 'light' | 'dark',
  action: () => Promise<Result>,
): Promise<Result> {
  const former = (await page.evaluate(`matchMedia('(prefers-color-scheme: dark)').matches`)) ? 'dark' : 'light'
  if (former === scheme) return action()
  await page.emulateMedia({ colorScheme: scheme })
  try {
    await page.evaluate(SETTLE)
    return await action()
  } finally {
    await page.emulateMedia({ colorScheme: former })
  }
}

/**
 * Runs `action` while a style sheet holds in every frame and shadow root. Playwright's own `style` holds only for the
 * moment of the screenshot, so regions would be measured on another layout than the one that it shows.
 */
export async function withStyle<Result>(
  page: Page,
  css: string | undefined,
  action: () => Promise<Result>,
): Promise<Result> {
  if (css === undefined) return action()
  const inFrames = (script: string) => Promise.allSettled(page.frames().map((frame) => frame.evaluate(script)))
  await inFrames(`(() => {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(${JSON.stringify(css)})
    const rootsIn = (root) => [root, ...[...root.querySelectorAll('*')].flatMap(({ shadowRoot }) => (shadowRoot ? rootsIn(shadowRoot) : []))]
    const roots = rootsIn(document)
    for (const root of roots) root.adoptedStyleSheets.push(sheet)
    ${REMOVE_SHEET} = () => roots.forEach((root) => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((it) => it !== sheet)))
  })()`)
  try {
    return await action()
  } finally {
    await inFrames(`${REMOVE_SHEET}?.()`)
  }
}
