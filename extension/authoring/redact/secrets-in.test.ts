import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { codeOf, secretsIn, secretsInReadings } from './secrets-in'

// The tokens are put together here, so that no scanner takes this file for a leak.
const BODY = 'q7Zk2Lw9Xb4Tn8Rc5Vd1Hm6Jp3Fs0Gy2Ae7U'

it.each([
  ['Signed in as ann.lee+docs@acme-labs.co.uk today', 'an email address'],
  ['ann@acme.i0', 'an email address'],
  ['ann@.acme.com', 'an email address'],
  ['ann @acme. com', 'an email address'],
  [`AKIA${BODY.slice(0, 16).toUpperCase()}`, 'an AWS access key'],
  [`token: ghp_${BODY}`, 'a GitHub token'],
  [`ghp ${BODY}`, 'a GitHub token'],
  [`Valueghp_${BODY.toLowerCase()}`, 'a GitHub token'],
  [`gIpat-${BODY}`, 'a GitLab token'],
  [`sk live_${BODY}`, 'a Stripe key'],
  [`Authorization: Bearer ${BODY}`, 'a bearer token'],
  [`eyJ${BODY}.eyJ${BODY}`, 'a JSON web token'],
  [`-----BEGIN RSA ${'PRIVATE'} KEY-----`, 'a private key'],
  [BODY, 'a key or a token'],
  ['API key: 9f86d081884c7d659a2feaa0c55ad015', 'a key or a token'],
])('finds a secret in %s', (line, kind) => {
  expect(secretsIn(line).map((secret) => secret.kind)).toEqual([kind])
})

it.each([
  'ann@example.com, bob@mail.examp1e.org, eve@shop.test, root@localhost',
  'Ask help@example.com. It is free',
  'git@github.com:acme/shop.git',
  'logo@2x.png',
  'npm install shop@2.0.00',
  '96C1A7E2-4Bo3-4F9D-A1c8-7E5D20B6F3A4',
  'Docs © acme.com',
  `AKIA${'IOSFODNN7'}EXAMPLE`,
  `ghp_${'x'.repeat(36)}`,
  'Bearer authentication-is-described-below',
  'commit 9f86d081884c7d659a2feaa0c55ad015a3bf4f1b',
  'com.acme.shop.AccountSettingsController2Factory',
  'the task-list-for-the-next-release-of-the-shop',
])('finds none in %s', (line) => {
  expect(secretsIn(line)).toEqual([])
})

it('passes over an example address that a poor reading has spoilt', () => {
  expect(secretsInReadings(['Write to help@example.com or call', 'Writetohelp@examle.comor'])).toEqual([])
})

it('takes an address that only a poor reading has', () => {
  expect(secretsInReadings(['annoacme.io, bob@example.com', 'ann@acme.io, bob@example.com'])).toMatchObject([
    { text: 'ann@acme.io' },
  ])
})

it('gives two readings of one address the same code', () => {
  expect(codeOf(secretsIn('Bill@acme.io')[0])).toBe(codeOf(secretsIn('bi1I@acme.io')[0]))
})

it('never puts more than a few characters of a secret in its hint', async () => {
  const start = fc.constantFrom('', 'ghp_', 'sk-', 'eyJ', 'ann@', 'Bearer ')
  await fc.assert(
    fc.property(
      start,
      fc.stringMatching(/^[A-Za-z0-9]{30,40}$/),
      fc.constantFrom('', '.com'),
      (before, body, after) => {
        for (const { hint } of secretsIn(before + body + after)) expect(hint).not.toContain(body.slice(0, 4))
      },
    ),
  )
})
