import { relative, resolve, sep } from 'node:path'
import type { Finding } from './finding'

/** As `file:line: message`, on one line whatever the two hold. */
export function asLine({ file, line, message }: Finding): string {
  return withoutControls(`${file}:${line}: ${message}`)
}

/** A workflow command, which GitHub Actions shows at the line. Its path is from the root of the checkout. */
export function asAnnotation(
  { kind, file, line, message }: Finding,
  root = process.env.GITHUB_WORKSPACE ?? '.',
): string {
  const escape = (text: string, signs: RegExp) =>
    text.replace(signs, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`)
  const path = relative(root, resolve(file))
  const shown = path.startsWith('..') ? file : path.split(sep).join('/')
  return `::error file=${escape(shown, /[%\r\n:,]/g)},line=${line},title=antora-figures ${kind}::${escape(message, /[%\r\n]/g)}`
}

export function asJson(findings: readonly Finding[], totals?: object): string {
  return JSON.stringify(
    { findings: findings.map(({ kind, file, line, message }) => ({ kind, file, line, message })), totals },
    null,
    2,
  )
}

/** A file name or a page could otherwise start a line of its own, or send commands to a terminal. */
export function withoutControls(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ')
}
