/** All that sets one kind of trigger apart. Other code asks for these traits, and never for a kind by its name. */
export interface TriggerTraits {
  /** What messages call one. */
  noun: string
  /** What messages call the block that holds several, and Asciidoctor's names for such blocks. */
  block?: { noun: string; nodeNames: readonly string[]; isDelimited: boolean }
  /**
   * `element` marks an element that the page has already. `phrase` wraps text in a new one, by a partial.
   * `name` wraps text too, but has no number and no marker, and all names of one control share its region.
   */
  markup: 'element' | 'phrase' | 'name'
  /** Where the author gives its region: on the attribute line of its block, in a `hotspot:` macro, or in the regions file. */
  regionIn: 'line' | 'macro' | 'file'
}

const KINDS = {
  item: {
    noun: 'item',
    block: { noun: 'list', nodeNames: ['ulist', 'olist', 'dlist', 'colist'], isDelimited: false },
    markup: 'element',
    regionIn: 'line',
  },
  row: {
    noun: 'row',
    block: { noun: 'table', nodeNames: ['table'], isDelimited: true },
    markup: 'element',
    regionIn: 'line',
  },
  phrase: { noun: 'hotspot', markup: 'phrase', regionIn: 'macro' },
  /** A list item that starts with a macro without text. */
  ledItem: { noun: 'item', markup: 'element', regionIn: 'macro' },
  /** Words that are the label of a control. */
  label: { noun: 'name', markup: 'name', regionIn: 'file' },
} as const satisfies Record<string, TriggerTraits>

export type TriggerKind = keyof typeof KINDS

export function traitsOf({ kind }: { kind: TriggerKind }): TriggerTraits {
  return KINDS[kind]
}

const KINDS_BY_NODE = new Map(
  (Object.keys(KINDS) as TriggerKind[]).flatMap((kind) =>
    (traitsOf({ kind }).block?.nodeNames ?? []).map((name) => [name, kind] as const),
  ),
)

/** The kind of trigger that a `hotspots=` line makes in this block. Undefined if it takes no such line. */
export function kindInBlock(nodeName: string): TriggerKind | undefined {
  return KINDS_BY_NODE.get(nodeName)
}
