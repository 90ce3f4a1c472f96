import type { ElkExtendedEdge, ElkNode, ElkShape } from 'elkjs/lib/elk-api'
import { middleOf, padded, unionOf } from '../../../../base/geometry/boxes'
import { pointAlong } from '../../../../base/geometry/segments'
import type { Box, Point } from '../../../../base/geometry/types'
import type { Engine, Graph } from './to-elk'

type Model = ReturnType<Engine>
type Edge = NonNullable<ReturnType<Model['edges']['get']>>

/** ELK's answer as Mermaid draws it, which is by the middles of things. */
export function fromElk({ nodes, groups, edges, direction, diagramPadding = 0 }: Graph, root: ElkNode): Model {
  const boxes = new Map(descendantsOf(root).map((node) => [node.id, boxOf(node)]))
  const placeOf = (id: string) => boxes.get(id) ?? boxOf({})
  const centred = (id: string) => ({ ...placeOf(id), ...middleOf(placeOf(id)) })
  // Some of its algorithms give no size.
  const whole = unionOf(
    [boxOf(root), ...Array.from(boxes.values(), (box) => padded(box, diagramPadding))].map((box) => ({ box })),
  )
  return {
    width: whole.x + whole.width,
    height: whole.y + whole.height,
    direction,
    nodes: new Map(nodes.map(({ id }) => [id, centred(id)])),
    groups: new Map(
      groups.map((group) => [group.id, { ...centred(group.id), title: titleOf(group, placeOf(group.id)) }]),
    ),
    edges: new Map(
      edges.map((edge, index) => [edge.id, edgeOf(root.edges?.[index], placeOf(edge.source), placeOf(edge.target))]),
    ),
  }
}

function descendantsOf({ children = [] }: ElkNode): ElkNode[] {
  return children.flatMap((child) => [child, ...descendantsOf(child)])
}

function boxOf({ x = 0, y = 0, width = 0, height = 0 }: Omit<ElkShape, 'id'>): Box {
  return { x, y, width, height }
}

function titleOf({ title, titlePosition = 'top-center', padding }: Graph['groups'][number], box: Box): Point {
  const { width = 0, height = 0 } = title ?? {}
  const inset = Math.min(padding.left + width / 2, box.width / 2)
  const x = titlePosition.endsWith('left') ? inset : titlePosition.endsWith('right') ? box.width - inset : box.width / 2
  const isLow = titlePosition.startsWith('bottom')
  const drop = Math.min(isLow ? padding.bottom : padding.top, height + padding.left) / 2
  return { x: box.x + x, y: box.y + (isLow ? box.height - drop : drop) }
}

function edgeOf(edge: ElkExtendedEdge | undefined, source: Box, target: Box): Edge {
  const routed = edge?.sections?.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
    startPoint,
    ...bendPoints,
    endPoint,
  ])
  const route = routed?.length ? routed : [middleOf(source), middleOf(target)]
  const labelAt = (place: string) => {
    const label = edge?.labels?.find(({ text }) => text === place)
    // Some of its algorithms leave a label in the corner.
    return label && (label.x || label.y ? middleOf(boxOf(label)) : pointAlong(route, 0.5))
  }
  return {
    points: route.map(({ x, y }, index) => {
      const other = route[index === 0 ? 1 : index - 1] ?? { x, y }
      return { x, y, axis: Math.abs(other.x - x) > Math.abs(other.y - y) ? 'h' : 'v' }
    }),
    curve: 'rounded',
    label: labelAt('CENTER'),
    startLabel: labelAt('TAIL'),
    endLabel: labelAt('HEAD'),
    ports: { source: sideOf(source, route[0]), target: sideOf(target, route.at(-1)) },
  }
}

function sideOf({ x, y, width, height }: Box, point: Point = { x, y }): Edge['ports']['source'] {
  const gaps = [
    ['top', point.y - y],
    ['bottom', y + height - point.y],
    ['left', point.x - x],
    ['right', x + width - point.x],
  ] as const
  return gaps.reduce((least, other) => (Math.abs(other[1]) < Math.abs(least[1]) ? other : least))[0]
}
