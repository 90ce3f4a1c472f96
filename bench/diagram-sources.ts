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
