import type { ElkExtendedEdge, ElkLabel, ElkNode, LayoutOptions } from 'elkjs/lib/elk-api'
import type * as Mermaid from 'mermaid'

export type Engine = Extract<Awaited<ReturnType<Mermaid.LayoutLoader['loader']>>, (...parameters: never[]) => unknown>
export type Graph = Parameters<Engine>[0]

/** Mermaid's section `elk`. */
export type ElkSettings = Partial<Record<keyof typeof OPTION_NAMES, string | boolean>>

type Group = Graph['groups'][number]

const OPTION_NAMES = {
  mergeEdges: 'elk.layered.mergeEdges',
  nodePlacementStrategy: 'elk.layered.nodePlacement.strategy',
  cycleBreakingStrategy: 'elk.layered.cycleBreaking.strategy',
  considerModelOrder: 'elk.layered.considerModelOrder.strategy',
  forceNodeModelOrder: 'elk.layered.crossingMinimization.forceNodeModelOrder',
}
const DIRECTIONS = { TB: 'DOWN', BT: 'UP', LR: 'RIGHT', RL: 'LEFT' }
/** In pixels: the straight end of an edge, which must hold the longest arrowhead. */
const END_LENGTH = 24
/** In pixels: between a group's title and what is below it. */
const TITLE_GAP = 8

/** Mermaid's measured graph as ELK takes it. */
export function toElk(graph: Graph, algorithm: string, settings: ElkSettings): ElkNode {
  const { nodes, groups, edges, spacing, direction, diagramPadding = 0 } = graph
  const parents = new Map([...nodes, ...groups].map(({ id, parent }) => [id, parent]))
  const isIn = (id: string | undefined, group: string): boolean =>
    id !== undefined && (parents.get(id) === group || isIn(parents.get(id), group))
  const hasLabels = edges.some(({ label }) => label)
  const shared: LayoutOptions = {
    // Only the layered algorithm leads edges into groups.
    'elk.algorithm': groups.length > 0 ? 'layered' : algorithm,
    'elk.spacing.nodeNode': String(spacing.node),
    'elk.spacing.edgeEdge': String(Math.max(spacing.edge, 12)),
    'elk.spacing.edgeNode': String(END_LENGTH),
    'elk.spacing.nodeSelfLoop': String(END_LENGTH),
    // A label takes a layer of its own.
    'elk.layered.spacing.nodeNodeBetweenLayers': String(Math.max(END_LENGTH, spacing.rank * (hasLabels ? 0.6 : 1))),
    'elk.layered.spacing.edgeNodeBetweenLayers': String(END_LENGTH),
    'elk.layered.nodePlacement.bk.fixedAlignment': 'BALANCED',
    'elk.layered.cycleBreaking.strategy': 'DEPTH_FIRST',
    'elk.stress.desiredEdgeLength': String(
      spacing.node + Math.max(0, ...nodes.map(({ width, height }) => Math.hypot(width, height))),
    ),
    ...Object.fromEntries(
      Object.entries(OPTION_NAMES).flatMap(([key, name]) => {
        const value = settings[key as keyof ElkSettings]
        return value === undefined ? [] : [[name, String(value)]]
      }),
    ),
  }

  const childrenOf = (parent: string | undefined): ElkNode[] => [
    ...nodes.filter((node) => node.parent === parent).map(({ id, width, height }) => ({ id, width, height })),
    ...groups.filter((group) => group.parent === parent).map(describeGroup),
  ]

  function describeGroup({ id, padding: { top, left, bottom, right }, title, direction: own }: Group): ElkNode {
    // A group keeps its own direction unless an edge crosses its border.
    const isApart = own !== undefined && edges.every(({ source, target }) => isIn(source, id) === isIn(target, id))
    const least = { width: (title?.width ?? 0) + left + right, height: top + bottom }
    return {
      id,
      ...least,
      children: childrenOf(id),
      layoutOptions: {
        ...shared,
        'elk.padding': `[top=${top + TITLE_GAP},left=${left},bottom=${bottom},right=${right}]`,
        'elk.nodeSize.constraints': 'MINIMUM_SIZE',
        // ELK turns this size with the drawing.
        'elk.nodeSize.minimum':
          /TB|BT/.test(direction) && !isApart ? `(${least.height},${least.width})` : `(${least.width},${least.height})`,
        'elk.contentAlignment': 'H_CENTER V_CENTER',
        ...(isApart && { 'elk.direction': DIRECTIONS[own], 'elk.hierarchyHandling': 'SEPARATE_CHILDREN' }),
      },
    }
  }

  return {
    id: '',
    children: childrenOf(undefined),
    edges: edges.map(describeEdge),
    layoutOptions: {
      ...shared,
      'elk.direction': DIRECTIONS[direction],
      'elk.hierarchyHandling': groups.length > 0 ? 'INCLUDE_CHILDREN' : 'SEPARATE_CHILDREN',
      'elk.padding': `[top=${diagramPadding},left=${diagramPadding},bottom=${diagramPadding},right=${diagramPadding}]`,
      'elk.json.shapeCoords': 'ROOT',
      'elk.json.edgeCoords': 'ROOT',
    },
  }
}

function describeEdge(
  { source, target, label, startLabel, endLabel }: Graph['edges'][number],
  index: number,
): ElkExtendedEdge {
  const labels = Object.entries({ CENTER: label, TAIL: startLabel, HEAD: endLabel }).flatMap(
    ([place, size]): ElkLabel[] =>
      size
        ? [
            {
              ...size,
              text: place,
              layoutOptions: { 'elk.edgeLabels.placement': place, 'elk.edgeLabels.inline': String(place === 'CENTER') },
            },
          ]
        : [],
  )
  return { id: `\0${index}`, sources: [source], targets: [target], labels }
}
