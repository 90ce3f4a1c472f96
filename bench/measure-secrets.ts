import type { Browser } from 'playwright-core'
import { findSecrets } from '../extension/authoring/redact/find-secrets'
import { intersectionOf, scaled } from '../extension/base/geometry/boxes'
import { Random } from './random'
import { report, reportSlowest } from './report'

const PAGES = 16
const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
const DIGITS = '0123456789'
const MIXED = UPPER + UPPER.toLowerCase() + DIGITS

/** A page of settings. Each `.secret` in it is to be found, and nothing else. All its values are drawn at random. */
export function secretsPage(seed: number): string {
  const random = new Random(seed)
  const { pick } = random
  const run = (length: number, letters = MIXED) => Array.from({ length }, () => pick(...Array.from(letters))).join('')
  const word = () => Array.from({ length: pick(2, 3) }, () => run(1, 'bdfghjklmnprstvwz') + run(1, 'aeiou')).join('')
  const email = () =>
    `${word()}${pick('', '.', '_', '-')}${pick(word(), run(2, DIGITS))}@${word()}${pick('.com', '.io', '.co.uk', '-labs.de')}`
  const tokens = [
    () => `AKIA${run(16, `${UPPER}234567`)}`,
    () => `${pick('ghp', 'gho', 'ghs')}_${run(36)}`,
    () => `glpat-${run(20)}`,
    () => `xoxb-${run(12, DIGITS)}-${run(12, DIGITS)}-${run(24)}`,
    () => `sk_live_${run(24)}`,
    () => `AIza${run(35)}`,
    () => `npm_${run(36)}`,
    () => `sk-${run(48)}`,
    () => `eyJ${run(24)}.eyJ${run(24)}.${run(16)}`,
  ]
  const secrets = [
    email(),
    email(),
    email(),
    ...random
      .shuffle(tokens)
      .slice(0, 3)
      .map((make) => make()),
  ]
  const harmless = [
    `${word()}@example.com`,
    `${word()}@mail.example.org`,
    `${word()}@${word()}.test`,
    run(40, `${DIGITS}abcdef`),
    'com.example.service.AccountSettingsController',
    `https://${word()}.example.com/settings/notifications`,
    '© 2024 Example Inc. All rights reserved.',
  ]
  const dress = (html: string) =>
    pick(html, `Sent to ${html} today`, `<code>${html}</code>`, `<u>${html}</u>`, `<div class="field">${html}</div>`)
  const rows = random
    .shuffle([...secrets.map((text) => `<span class="secret">${text}</span>`), ...harmless])
    .map(
      (html) => `<tr><th>${pick('Owner', 'Contact', 'Value', 'Details', 'Account')}</th><td>${dress(html)}</td></tr>`,
    )
  const colours = seed % 2 ? 'background:#1d2027;color:#c9ced8' : 'background:#fff;color:#333'
  return `<style>body{${colours};margin:24px;font:${pick(12, 13, 14, 16)}px ${pick('sans-serif', 'serif', 'system-ui', 'monospace')}}
    th,td{padding:7px 16px;text-align:left}.field{padding:4px 8px;border:1px solid #888;border-radius:4px}</style>
    <h2>Settings</h2><table>${rows.join('')}</table>`
}

export async function measureSecrets(_: string, browser: Browser): Promise<void> {
  const counts = { secrets: 0, missed: 0, false: 0 }
  const seconds: number[] = []
  for (let seed = 0; seed < PAGES; seed++) {
    const density = seed % 4 < 2 ? 1 : 2
    const page = await browser.newPage({ viewport: { width: 1100, height: 720 }, deviceScaleFactor: density })
    await page.setContent(secretsPage(seed))
    const boxes = await Promise.all((await page.locator('.secret').all()).map((secret) => secret.boundingBox()))
    const secrets = boxes.flatMap((box) => (box ? scaled(box, density) : []))
    const png = await page.screenshot()
    await page.close()
    const start = performance.now()
    const findings = await findSecrets(png)
    seconds.push((performance.now() - start) / 1000)
    counts.secrets += secrets.length
    counts.missed += secrets.filter((secret) => !findings.some(({ box }) => intersectionOf(box, secret))).length
    counts.false += findings.filter(({ box }) => !secrets.some((secret) => intersectionOf(box, secret))).length
  }
  report(
    'Secrets that --find misses',
    counts.missed / counts.secrets,
    0.1,
    `of ${counts.secrets}; ${counts.false} false findings`,
  )
  reportSlowest('Seconds to read a page for them', seconds, 15)
}
