#!/usr/bin/env node
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { PACKAGE_ROOT } from '../../base/package-root'
import { messageOf } from '../../base/text/message-of'
import { quote } from '../../base/text/phrases'
import { suggest } from '../../base/text/suggest'
import type { Content } from './open-content'
import { UsageError } from './usage-error'

const HELP = `Usage: antora-figures <command> [options]

Commands:
  edit [page, image or folder]   Draw the regions of figures, in your browser
  adopt [page or folder...]      Tie names and lists to the controls and numbers that screenshots show
  follow [image or folder...]    Move regions to a screenshot that was taken again
  redact [image or folder...]    Paint over the regions that regions files list under "redact"
  rename [path...]               Give pages the new words of controls that were renamed
  check [path...]                Fail if a figure has a fault, or no longer matches its image
  report [path...]               List unused and changed images, and figures that are not live

Without a path, each takes the current folder, and the local sources of a playbook.

Options:
  --playbook <file>   Read pages with this playbook's attributes and its other local sources
  --port <number>     edit: listen on this port, instead of a free one
  --no-open           edit: print the address, and open no browser
  --write             adopt, follow, redact, rename: change the files, instead of saying what would change
  --from <image>      follow: the old screenshot, where git does not have it
  --find              redact: also read the images for email addresses, keys and tokens
  --format <name>     check: text, json or github; report: text, json, markdown or html
  --since <ref>       report: show the screenshots that differ from this commit's
  -h, --help          Show this help
  -v, --version       Show the version

Exit codes: 0 all is well; 1 a file is stale, has a fault, needs a review or shows a secret; 2 the command could not run.`

const OPTIONS = {
  playbook: { type: 'string' },
  port: { type: 'string' },
  'no-open': { type: 'boolean' },
  write: { type: 'boolean' },
  from: { type: 'string' },
  find: { type: 'boolean' },
  format: { type: 'string' },
  since: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

interface Command {
  options: readonly string[]
  /** Resolves to whether all is well. It loads its own code, so that each starts at once. */
  run(content: Content, values: ReturnType<typeof readArguments>['values']): Promise<boolean>
}

const COMMANDS: Record<string, Command> = {
  edit: {
    options: ['port', 'no-open'],
    async run(content, values) {
      const { edit } = await import('./edit.js')
      await edit(content, { port: readPort(values.port ?? '0'), opensBrowser: !values['no-open'] })
      return true
    },
  },
  adopt: {
    options: ['write'],
    async run(content, { write = false }) {
      await (await import('./adopt.js')).adopt(content, { writes: write })
      return true
    },
  },
  follow: {
    options: ['write', 'from'],
    run: async (content, { write = false, from }) =>
      (await import('./follow.js')).follow(content, { writes: write, from }),
  },
  redact: {
    options: ['write', 'find'],
    run: async (content, { write = false, find = false }) =>
      (await import('./redact.js')).redact(content, { writes: write, finds: find }),
  },
  rename: {
    options: ['write'],
    run: async (content, { write = false }) => (await import('./rename.js')).rename(content, { writes: write }),
  },
  check: {
    options: ['format'],
    run: async (content, { format }) =>
      (await import('./check.js')).check(content, readFormat(format, ['text', 'json', 'github'])),
  },
  report: {
    options: ['format', 'since'],
    async run(content, { format, since }) {
      await (
        await import('./report.js')
      ).report(content, { format: readFormat(format, ['text', 'json', 'markdown', 'html']), since })
      return true
    },
  },
}

async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args)
  const [name, ...paths] = positionals
  if (values.help ?? values.version) {
    const { version } = createRequire(__filename)(join(PACKAGE_ROOT, 'package.json')) as { version: string }
    console.log(values.help ? HELP : version)
    return 0
  }
  const names = Object.keys(COMMANDS)
  if (name === undefined)
    throw new UsageError(`name a command: ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names)}`)
  const command = names.includes(name) ? COMMANDS[name] : undefined
  if (!command) throw new UsageError(`unknown command ${quote(name)}${suggest(name, names.toSorted(), 'commands')}`)
  const missing = [...paths, values.from ?? '.', values.playbook ?? '.'].find((candidate) => !existsSync(candidate))
  if (missing !== undefined) throw new UsageError(`there is no file or folder "${missing}"`)
  const stray = Object.keys(values).find((option) => option !== 'playbook' && !command.options.includes(option))
  if (stray) {
    const owners = names.filter((other) => COMMANDS[other]?.options.includes(stray))
    throw new UsageError(
      `--${stray} is an option of ${new Intl.ListFormat('en-GB').format(owners)}, and not of ${name}`,
    )
  }
  if (name === 'edit' && paths.length > 1)
    throw new UsageError('edit takes one path; give the folder that holds them all')
  const { openContent } = await import('./open-content.js')
  const content = await openContent(paths, values.playbook, name === 'edit' || values.write === true)
  return (await command.run(content, values)) ? 0 : 1
}

function readArguments(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true })
  } catch (error) {
    throw new UsageError(messageOf(error).replace(/\. To specify.*/s, ''))
  }
}

function readFormat<const Format extends string>(typed = 'text', formats: readonly Format[]): Format {
  const format = formats.find((known) => known === typed)
  if (format) return format
  throw new UsageError(`--format cannot be ${quote(typed)}${suggest(typed, formats, 'formats')}`)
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
