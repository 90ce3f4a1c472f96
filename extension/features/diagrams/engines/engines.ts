import type { DiagramLanguage } from '../../../model/diagram'
import { bytefield } from './bytefield'
import { d2 } from './d2'
import { ditaa } from './ditaa'
import type { Engine } from './engine'
import { graphviz } from './graphviz'
import { mermaid } from './mermaid'
import { plantuml } from './plantuml'
import { wavedrom } from './wavedrom'

export const ENGINES: Readonly<Record<DiagramLanguage, Engine>> = {
  plantuml,
  graphviz,
  ditaa,
  mermaid,
  wavedrom,
  bytefield,
  d2,
}

/** Those that need no package of the site's, and then the optional ones that it lists. */
export function languagesWith(listed: readonly DiagramLanguage[]): DiagramLanguage[] {
  return (Object.keys(ENGINES) as DiagramLanguage[]).filter((name) => !ENGINES[name].peer || listed.includes(name))
}
