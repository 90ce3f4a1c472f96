import { attributeOf } from '../../../base/asciidoctor/attributes'
import { setTarget } from '../../../base/asciidoctor/opal/nodes'
import type { AsciiDocNode, Inline } from '../../../base/asciidoctor/types'
import type { Diagram } from '../../../model/diagram'

/** asciidoctor-diagram writes `[plantuml,arch,svg]` to arch.svg, which a page may then show again as an image. */
export function diagramNamed(target: string, diagrams: readonly Diagram[]): Diagram | undefined {
  const name = /^(.+)\.(?:svg|png)$/.exec(target)?.[1]
  return diagrams.find((diagram) => diagram.name === name)
}

/** Has an image show the diagram that it names, unless the site has a file of that name. */
export function pointAtDiagram(
  node: AsciiDocNode,
  diagrams: readonly Diagram[],
  lacksImage: (target: string) => boolean,
): void {
  if (diagrams.length === 0 || !node.getNodeName().endsWith('image')) return
  const target = node.getNodeName() === 'image' ? (attributeOf(node, 'target') ?? '') : (node as Inline).getTarget()
  const diagram = diagramNamed(target, diagrams)
  if (diagram && lacksImage(target)) setTarget(node, diagram.placeholder)
}
