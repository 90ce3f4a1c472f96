import { createRequire } from 'node:module'
import { addGroup, catchGlobalGroups } from '../../../base/asciidoctor/opal/registry'
import type { Registry } from '../../../base/asciidoctor/types'
import { lazily } from '../../../base/lazily'
import { messageOf } from '../../../base/text/message-of'
import type { ProcessorEntry } from '../../../settings/read-config'
import type { AsciidoctorExtension, Playbook } from '../types'

interface UserRequire {
  resolve(request: string, context: { dot?: string; paths: string[] }): string
}

const loadUserRequire = lazily<UserRequire>(__dirname, '@antora/user-require-helper')

type Register = AsciidoctorExtension['register']

export interface LoadedEntry extends ProcessorEntry {
  /** For messages. */
  label: string
  register: Register
}

/** A module registers itself only the first time that it is loaded, and a process may build more than one site. */
const selfRegistered = new Map<string, Register>()

/** Loads the playbook's `processors` as Antora loads its own extensions. Throws if one is missing or unfit. */
export function loadProcessors(
  entries: readonly ProcessorEntry[],
  playbook: Playbook,
  generatorPath: string,
): LoadedEntry[] {
  return entries.map((entry, index) => {
    const label = `"processors[${index}]" in the playbook (${entry.request})`
    try {
      const path = loadUserRequire().resolve(entry.request, {
        dot: playbook.dir,
        paths: [playbook.dir ?? '', generatorPath],
      })
      return { ...entry, label, register: load(path) }
    } catch (cause) {
      const [why = ''] = messageOf(cause).split('\nRequire stack', 1)
      throw new Error(`antora-figures: cannot load ${label}: ${why}`, { cause })
    }
  })
}

function load(path: string): Register {
  let exported: unknown
  const addOwnGroups = catchGlobalGroups(() => void (exported = createRequire(__filename)(path)))
  if (addOwnGroups) selfRegistered.set(path, addOwnGroups)
  const register =
    registerOf(exported) ?? registerOf((Object(exported) as { default?: unknown }).default) ?? selfRegistered.get(path)
  if (register) return register
  throw new Error('it is no Asciidoctor extension; export register(registry, context), or a function that uses `this`')
}

function registerOf(exported: unknown): Register | undefined {
  const extension = Object(exported) as Partial<AsciidoctorExtension>
  if (typeof extension.register === 'function') return extension.register.bind(exported)
  if (typeof exported !== 'function') return undefined
  const group = exported as (this: Registry, ...parameters: Parameters<Register>) => void
  return (registry, context) => addGroup(registry, 'group', (active) => group.call(active, active, context))
}
