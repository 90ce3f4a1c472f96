// Playwright drives only its own builds of Firefox and WebKit. These drive the system's, through one small interface.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer } from 'node:net'
import puppeteer from 'puppeteer-core'
import { afterAll, beforeAll, vi } from 'vitest'
import { onPath } from '../../scripts/apt'
import { freePort } from './free-port'

export const OTHER_BROWSER = process.env.OTHER_BROWSER

/**
 * Starts `OTHER_BROWSER` for a test file. The result has `open`, `evaluate`, `moveTo`, `click`, `press` and `screenshot`.
 * Only Firefox has `pdf`, and takes `isDark`.
 */
export function useOtherBrowser({ isDark = false } = {}) {
  const browser = {}
  // Whatever a browser asks of another host ends here.
  const proxy = createServer((socket) => socket.destroy())
  beforeAll(async () => {
    await once(proxy.listen(0, '127.0.0.1'), 'listening')
    Object.assign(
      browser,
      await { firefox: startFirefox, webkit: startWebKit }[OTHER_BROWSER](proxy.address().port, isDark),
    )
  })
  afterAll(async () => {
    await browser.close?.()
    proxy.close()
  })
  return browser
}

async function startFirefox(proxyPort, isDark) {
  const firefox = await puppeteer.launch({
    browser: 'firefox',
    executablePath: ['firefox-esr', 'firefox'].flatMap(onPath).find(existsSync),
    extraPrefsFirefox: {
      // Without a screen it has no pointer that can hover.
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
      'ui.prefersReducedMotion': 1,
      'layout.css.prefers-color-scheme.content-override': isDark ? 0 : 1,
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.failover_direct': false,
      'network.dns.disabled': true,
      'toolkit.telemetry.enabled': false,
      'app.update.enabled': false,
    },
  })
  const page = await firefox.newPage()
  return {
    async open(url, width = 1280) {
      await page.setViewport({ width, height: 800 })
      await page.goto('about:blank')
      await page.goto(url)
    },
    evaluate: (inPage, parameter) => page.evaluate(inPage, parameter),
    moveTo: (x, y) => page.mouse.move(Math.round(x), Math.round(y)),
    click: (x, y) => page.mouse.click(Math.round(x), Math.round(y)),
    press: (key) => page.keyboard.press(key),
    screenshot: () => page.screenshot(),
    pdf: () => page.pdf(),
    close: () => firefox.close(),
  }
}

const WEBDRIVER_KEYS = { Tab: '\uE004', Enter: '\uE007', Escape: '\uE00C', ArrowRight: '\uE014' }

async function startWebKit(proxyPort) {
  const port = await freePort()
  const driver = spawn(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1600x1200x24', 'WebKitWebDriver', `--port=${port}`],
    {
      detached: true,
      stdio: 'ignore',
    },
  )
  let address = `http://127.0.0.1:${port}/session`
  const send = async (path, body, method = body ? 'POST' : 'GET') => {
    const { value } = await (await fetch(address + path, { method, body: JSON.stringify(body) })).json()
    if (value?.error) throw new Error(`${value.error}: ${value.message}`)
    return value
  }
  const proxy = {
    proxyType: 'manual',
    httpProxy: `127.0.0.1:${proxyPort}`,
    sslProxy: `127.0.0.1:${proxyPort}`,
    noProxy: ['127.0.0.1'],
  }
  const start = () => send('', { capabilities: { alwaysMatch: { proxy } } })
  address += `/${(await vi.waitFor(start, { timeout: 60_000, interval: 500 })).sessionId}`

  const act = (type, ...actions) => send('/actions', { actions: [{ type, id: type, actions }] })
  const move = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) })
  return {
    async open(url, width = 1280) {
      await send('/window/rect', { width, height: 860 })
      await send('/url', { url: 'about:blank' })
      await send('/url', { url })
    },
    evaluate: (inPage, parameter) =>
      send('/execute/sync', { script: `return (${inPage})(arguments[0])`, args: [parameter ?? null] }),
    moveTo: (x, y) => act('pointer', move(x, y)),
    click: (x, y) => act('pointer', move(x, y), { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }),
    press: (key) => act('key', ...['keyDown', 'keyUp'].map((type) => ({ type, value: WEBDRIVER_KEYS[key] }))),
    screenshot: async () => Buffer.from(await send('/screenshot'), 'base64'),
    async close() {
      await send('', undefined, 'DELETE')
      process.kill(-driver.pid)
    },
  }
}
