import { createHash } from 'node:crypto'

export interface Secret {
  kind: string
  /** As it was read. It is never printed. */
  text: string
  /** So little of it that it can stand in a log. */
  hint: string
}

const ADDRESS = 'an email address'
// The text comes from OCR, which may read an underscore as a space or drop it, and confuses I, l and 1, and o and 0.

const EMAIL = /[a-z\d][\w.+%-]* ?[@©][ .]?[a-z\d][a-z\d-]*(?:(?:\.[a-z\d-]+)*\.|\. )(?=0?[a-z])[a-z0]{2,}(?![a-z\d])/gi
/** The names that are reserved for examples. */
const EXAMPLE_DOMAIN =
  /(?:^|\.)(?:examp[l1i]e\.(?:c[o0]m|[o0]rg|net|edu)|examp[l1i]e|test|inva[l1i]id|[l1i]oca[l1i]host)$/i
/** The address of a git remote, and the name of an image for dense screens. */
const NO_ADDRESS = /^git ?@|@ ?\dx\.\w+$/i

const TOKENS: readonly [kind: string, start: string, rest: string][] = [
  ['an AWS access key', 'A[KS][I1l]A', '[A-Z\\d l]{14,}'],
  ['a GitHub token', 'gh[pousr][_ ]|github[_ ]?pat[_ ]?', '[\\w ]{20,}'],
  ['a GitLab token', 'g[lI1]pat-', '[\\w -]{16,}'],
  ['a Slack token', '[xX][oO0][xX][abeprs]-', '[\\w-]{16,}'],
  ['a Stripe key', '[sr]k[_ ]?(?:[lI1]ive|test)[_ ]?', '\\w{14,}'],
  ['a Google API key', 'A[Il1][zZ]a', '[\\w -]{28,}'],
  ['an npm token', 'npm[_ ]', '[A-Za-z\\d]{28,}'],
  ['an API key', '[sS][kK]-|hf[_ ]|SG\\.', '[\\w.-]{24,}'],
  ['a JSON web token', 'ey[J]', '[\\w.-]{20,}'],
  ['a private key', 'BEGIN ?', '(?:[A-Z]+ ?)?PRIVATE ?KEY'],
  ['a bearer token', 'Bearer ', '[\\w.~+/=-]{20,}'],
]
/** A token starts a word. OCR may drop the space before it, which is forgiven for a start that no word holds. */
const BOUNDARY = '(?:(?<![A-Za-z])|(?=xox|glpat|gh._))'
const TOKEN_PATTERNS = TOKENS.map(([kind, start, rest]) => ({
  kind,
  pattern: new RegExp(`${BOUNDARY}(${start})${rest}`),
}))
/** What makers print in their own manuals in place of a secret. */
const PLACEHOLDER = /EXAMPLE|(.)\1{7}|your.?(?:api|access|token|key|secret)/i
/** A run of this many letters and digits is a key if they are in no order, or if a word before it says so. */
const LONG_RUN = /[A-Za-z\d+/_-]{24,}/g
const KEY_WORD = /(?:key|token|secret|password)\W{0,3}$/i
/** Of a random text, over half of the characters are of another class than the one before. Of a name, under a third. */
const MIN_CHANGES = 0.42
/** A key has this share of each case. An ID in one case has less, even with the slips of OCR and a word beside it. */
const MIN_CASE_SHARE = 0.2

/** The email addresses, keys and tokens in one line of text. */
export function secretsIn(line: string): Secret[] {
  const addresses = addressesIn(line).flatMap(({ typed, text, domain }) => {
    // A copyright sign with a space after it is what it seems.
    if (EXAMPLE_DOMAIN.test(domain) || NO_ADDRESS.test(text) || /© /.test(typed)) return []
    return { kind: ADDRESS, text, hint: `${text.slice(0, 1)}…@${domain.slice(0, 1)}…` }
  })
  const token = knownTokenIn(line) ?? randomTokenIn(line)
  return token && !PLACEHOLDER.test(token.text) ? [...addresses, token] : addresses
}

/** Those of the first reading that has any, with the best one first. An example address that a worse one spoils is none. */
export function secretsInReadings([best = '', ...others]: readonly string[]): Secret[] {
  const ofOthers = others.map((other) => {
    const hasMoreAddresses = addressesIn(other).length > addressesIn(best).length
    return secretsIn(other).filter(({ kind }) => hasMoreAddresses || kind !== ADDRESS)
  })
  return [secretsIn(best), ...ofOthers].find((secrets) => secrets.length > 0) ?? []
}

function addressesIn(line: string): { typed: string; text: string; domain: string }[] {
  return Array.from(line.matchAll(EMAIL), ([typed]) => {
    const text = typed.replaceAll(' ', '').replace(/[@©]\.?/, '@')
    return { typed, text, domain: text.slice(text.indexOf('@') + 1) }
  })
}

function knownTokenIn(line: string): Secret | undefined {
  for (const { kind, pattern } of TOKEN_PATTERNS) {
    const [text, start = ''] = pattern.exec(line) ?? []
    // The rest may have spaces that OCR has put in, but it is no sentence.
    if (text !== undefined && (/PRIVATE/.test(text) || /\d|[a-z][A-Z]|[A-Z]{12}/.test(text.slice(start.length))))
      return { kind, text: text.trim(), hint: `${start}…` }
  }
  return undefined
}

function randomTokenIn(line: string): Secret | undefined {
  for (const { 0: text, index } of line.matchAll(LONG_RUN)) {
    const classes = text
      .replace(/[A-Z]/g, 'A')
      .replace(/[a-z]/g, 'a')
      .replace(/\d/g, '0')
      .replace(/[^Aa0]/g, '')
    const changes = (classes.match(/(.)\1*/g)?.length ?? 0) / text.length
    const shareOf = (kind: string) => (classes.split(kind).length - 1) / text.length
    const isMixed = Math.min(shareOf('A'), shareOf('a')) >= MIN_CASE_SHARE && shareOf('0') > 0 && changes >= MIN_CHANGES
    const isNamed = classes.includes('0') && KEY_WORD.test(line.slice(0, index))
    if (isMixed || isNamed) return { kind: 'a key or a token', text, hint: `${text.slice(0, 2)}…` }
  }
  return undefined
}

/** The same for two readings of one text, as far as OCR's usual slips go. */
export function keyOfText(text: string): string {
  return text.toLowerCase().replace(/[\s_]/g, '').replace(/[il]/g, '1').replaceAll('o', '0')
}

/** A short code for a secret, by which a regions file can accept it without holding it. */
export function codeOf({ text }: Secret): string {
  return `seen-${createHash('sha256').update(keyOfText(text)).digest('hex').slice(0, 8)}`
}
