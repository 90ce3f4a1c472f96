import type { ELK, ElkNode } from 'elkjs/lib/elk-api'
import type * as Mermaid from 'mermaid'
import { createRequire } from 'node:module'
import { resolvePeer } from '../../../../base/optional-peer'
import { fromElk } from './from-elk'
import { ELK_PACKAGE } from './packages'
import { toElk, type ElkSettings, type Engine } from './to-elk'

const ALGORITHMS = ['layered', 'stress', 'force', 'mrtree']
const SETTINGS = {
  id: 'elk',
  keys: {
    elk: {
      mergeEdges: 0,
      nodePlacementStrategy: 0,
      cycleBreakingStrategy: 0,
      considerModelOrder: 0,
      forceNodeModelOrder: 0,
    },
  },
} as const

const path = resolvePeer(`${ELK_PACKAGE}/lib/elk.bundled.js`)
/** By the graph that was asked for. */
const answers = new Map<string, ElkNode>()
let question: string | undefined
let elk: ELK | undefined

/** None if the site has not installed ELK. */
export const ELK_LAYOUTS: Mermaid.LayoutLoader[] = (
  path ? ['elk', ...ALGORITHMS.map((name) => `elk.${name}`)] : []
).map((name) => ({ name, config: SETTINGS, loader: () => Promise.resolve(engineFor(name.split('.')[1] ?? 'layered')) }))

/** Mermaid wants a layout at once, and ELK gives it later. So `render` is repeated until each graph has its answer. */
export async function withElk<Result>(render: () => Promise<Result>): Promise<Result> {
  answers.clear()
  for (;;) {
    const asked = await render().then(
      (result) => ({ result }),
      (error: unknown) => {
        if (question === undefined) throw error
        return question
      },
    )
    question = undefined
    if (typeof asked !== 'string') return asked.result
    elk ??= new (createRequire(__filename)(path ?? ELK_PACKAGE) as new () => ELK)()
    answers.set(asked, await elk.layout(JSON.parse(asked) as ElkNode))
  }
}

function engineFor(algorithm: string): Engine {
  return (graph, context) => {
    const { elk: settings = {} } = (context?.config ?? {}) as { elk?: ElkSettings }
    const asked = JSON.stringify(toElk(graph, algorithm, settings))
    const answer = answers.get(asked)
    if (answer) return fromElk(graph, answer)
    question = asked
    throw new Error('ELK has not been asked yet')
  }
}
