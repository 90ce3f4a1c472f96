export interface Hash<Value = unknown> {
  '$[]'(key: unknown): Value
  '$[]='(key: unknown, value: Value): void
  '$key?'(key: unknown): boolean
  $delete(key: unknown): void
  $to_a(): [unknown, Value][]
  $dup(): Hash<Value>
  $clear(): Hash<Value>
}

interface Runtime {
  nil: unknown
  hash(entries: object): Hash
  Asciidoctor: {
    Parser: unknown
    Extensions: { groups: Hash; $groups(): Hash; create(): unknown }
    Reader: { Cursor: { $new(...fields: unknown[]): unknown } }
    LoggerManager: {
      setLogger(logger: unknown): void
      getLogger(): Record<'$error' | '$warn' | '$info', (message: unknown) => void>
    }
    NullLogger: { create(): unknown }
  }
}

/** The copy of Asciidoctor that is running, whoever loaded it. A process cannot hold two. */
export function runtime(): Runtime {
  return (globalThis as unknown as { Opal: Runtime }).Opal
}

/** Of the Ruby program that the running copy was compiled from. Undefined if there is no such copy. */
export function rubyVersion(): string | undefined {
  return (globalThis as { Opal?: { Asciidoctor?: { VERSION?: string } } }).Opal?.Asciidoctor?.VERSION
}

export function isOpalObject(value: object): boolean {
  return '$groups' in value
}
