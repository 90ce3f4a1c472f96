#!/usr/bin/env node
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { PACKAGE_ROOT } from '../../base/package-root'
import { messageOf } from '../../base/text/message-of'
import { quote } from '../../base/text/phrases'
import { suggest } from '../../base/text/suggest'
import { check } from './check'
import { edit } from './edit'
import { UsageError } from './usage-error'

const HELP = `Usage: antora-figures <command> [options]

Commands:
  edit [page, image or folder]   Draw the regions of figures, in your browser
  check [folder...]              Validate regions files, and list those whose image has changed

Without a path, both take the current folder.

Options:
  --port <number>   edit: listen on this port, instead of a free one
  --no-open         edit: print the address, and open no browser
  -h, --help        Show this help
  -v, --version     Show the version

Exit codes: 0 all is well; 1 a file is stale or has a fault; 2 the command could not run.`

const OPTIONS = {
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args)
  const [command, ...given] = positionals
  if (values.help ?? values.version) {
    const { version } = createRequire(__filename)(join(PACKAGE_ROOT, 'package.json')) as { version: string }
    console.log(values.help ? HELP : version)
    return 0
  }
  if (command === undefined) throw new UsageError('name a command: edit or check')
  if (command !== 'edit' && command !== 'check') {
    throw new UsageError(`unknown command ${quote(command)}${suggest(command, ['check', 'edit'], 'commands')}`)
  }
  const [path = '.', ...others] = given
  const missing = [path, ...others].find((candidate) => !existsSync(candidate))
  if (missing !== undefined) throw new UsageError(`there is no file or folder "${missing}"`)
  if (command === 'check') {
    const [option] = Object.keys(values)
    if (option) throw new UsageError(`--${option} is an option of edit, and not of check`)
    return check([path, ...others]) ? 0 : 1
  }
  if (others.length > 0) throw new UsageError('edit takes one path; give the folder that holds them all')
  await edit(path, { port: readPort(values.port ?? '0'), opensBrowser: !values['no-open'] })
  return 0
}

function readArguments(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify.*/s, ''))
  }
}

function readPort(typed: string): number {
  if (/^\d+$/.test(typed) && Number(typed) <= 65535) return Number(typed)
  throw new UsageError(`--port cannot be ${quote(typed)}; use a whole number up to 65535`)
}

run(process.argv.slice(2)).then(
  (exitCode) => (process.exitCode = exitCode),
  (error: unknown) => {
    console.error(`antora-figures: ${messageOf(error)}`)
    if (error instanceof UsageError) console.error('Run "antora-figures --help" to see the commands and options.')
    process.exitCode = 2
  },
)
