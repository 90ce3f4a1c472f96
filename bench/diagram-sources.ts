const NAMES = ['Shop', 'Orders', 'Billing', 'Search', 'Stock', 'Mail', 'Users', 'Reports']

/** A sequence, class, component, activity or state diagram in turn, each of eight parts and no two alike. */
export function diagramSource(index: number): string {
  const steps = NAMES.map((name, step) => ({
    name,
    next: NAMES[(step * 3 + 1 + index) % NAMES.length] ?? '',
    label: `step ${index}.${step}`,
  }))
  const kinds: ((step: (typeof steps)[number]) => string)[] = [
    ({ name, next, label }) => `${name} -> ${next} : ${label}`,
    ({ name, next, label }) => `class ${name} {\n+id : int\n+save()\n}\n${name} --> ${next} : ${label}`,
    ({ name, next, label }) => `[${name}] --> [${next}] : ${label}`,
    ({ name, label }) => `if (${name}?) then (yes)\n:${label};\nendif`,
    ({ name, next, label }) => `state ${name}\n${name} --> ${next} : ${label}`,
  ]
  return `@startuml\n${steps.map((step) => kinds[index % kinds.length]?.(step)).join('\n')}\n@enduml\n`
}

/** A C4 container diagram of eight parts. */
export function c4Source(index: number): string {
  const parts = NAMES.map((name) => `Container(${name}, "${name} ${index}", "Node")`)
  const relations = NAMES.slice(1).map((name, step) => `Rel(${NAMES[step] ?? ''}, ${name}, "calls")`)
  return `@startuml\n!include <C4/C4_Container>\n${[...parts, ...relations].join('\n')}\n@enduml\n`
}
