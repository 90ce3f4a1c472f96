const NAMES = ['Shop', 'Orders', 'Billing', 'Search', 'Stock', 'Mail', 'Users', 'Reports']

type Step = Record<'name' | 'next' | 'label', string>

function stepsOf(index: number): Step[] {
  return NAMES.map((name, step) => ({
    name,
    next: NAMES[(step * 3 + 1 + index) % NAMES.length] ?? '',
    label: `step ${index}.${step}`,
  }))
}

/** A sequence, class, component, activity or state diagram in turn, each of eight parts and no two alike. */
export function diagramSource(index: number): string {
  const kinds: ((step: Step) => string)[] = [
    ({ name, next, label }) => `${name} -> ${next} : ${label}`,
    ({ name, next, label }) => `class ${name} {\n+id : int\n+save()\n}\n${name} --> ${next} : ${label}`,
    ({ name, next, label }) => `[${name}] --> [${next}] : ${label}`,
    ({ name, label }) => `if (${name}?) then (yes)\n:${label};\nendif`,
    ({ name, next, label }) => `state ${name}\n${name} --> ${next} : ${label}`,
  ]
  return `@startuml\n${stepsOf(index)
    .map((step) => kinds[index % kinds.length]?.(step))
    .join('\n')}\n@enduml\n`
}

/** A C4 container diagram of eight parts. */
export function c4Source(index: number): string {
  const parts = NAMES.map((name) => `Container(${name}, "${name} ${index}", "Node")`)
  const relations = NAMES.slice(1).map((name, step) => `Rel(${NAMES[step] ?? ''}, ${name}, "calls")`)
  return `@startuml\n!include <C4/C4_Container>\n${[...parts, ...relations].join('\n')}\n@enduml\n`
}

/** A flowchart, sequence, class, state or ER diagram in turn, with the same parts. */
export function mermaidSource(index: number): string {
  const kinds: [string, (step: Step) => string][] = [
    ['flowchart TD', ({ name, next, label }) => `${name}[The ${name}] -->|${label}| ${next}`],
    ['sequenceDiagram', ({ name, next, label }) => `${name}->>${next}: ${label}`],
    ['classDiagram', ({ name, next, label }) => `class ${name} {\n+id int\n+save()\n}\n${name} --> ${next} : ${label}`],
    ['stateDiagram-v2', ({ name, next, label }) => `${name} --> ${next} : ${label}`],
    ['erDiagram', ({ name, next, label }) => `${name} ||--o{ ${next} : "${label}"\n${name} {\nint id\n}`],
  ]
  const [header, lineOf] = kinds[index % kinds.length] ?? ['', String]
  return `${header}\n${stepsOf(index).map(lineOf).join('\n')}\n`
}
