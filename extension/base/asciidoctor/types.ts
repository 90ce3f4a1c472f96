// The part of Asciidoctor.js that this package uses. Its own declarations type most of this as `any`,
// and differ between versions 2 and 3.

export interface AsciiDocNode {
  getNodeName(): string
  getId(): string | undefined
  getParent(): AsciiDocNode | undefined
  getDocument(): Document
  setAttribute(name: string, value: string): void
  getAttribute(name: string): unknown
  getAttributes(): Record<string, unknown>
  isOption(name: string): boolean
  isInline(): boolean
}

export interface Inline extends AsciiDocNode {
  getType(): string | undefined
  getTarget(): string
}

export interface List extends AsciiDocNode {
  getStyle(): string | undefined
}

export interface Listing extends AsciiDocNode {
  getSource(): string
  addRole(name: string): void
}

export interface Document extends AsciiDocNode {
  getParentDocument(): Document | undefined
  getExtensions(): Registry
  getSourceLines(): string[] | undefined
  setSourcemap(value: boolean): void
  isBasebackend(name: string): boolean
  convert(): string
  findBy(selector: { context: 'colist'; traverse_documents: true }): List[]
  findBy(selector: { context: 'listing'; traverse_documents: true }): Listing[]
}

interface PreprocessorDsl {
  process(block: (document: Document, reader: object) => undefined): void
}

interface TreeProcessorDsl {
  process(block: (document: Document) => Document): void
}

interface PostprocessorDsl {
  process(block: (document: Document, html: string) => string): void
}

interface DocinfoDsl {
  atLocation(location: 'head' | 'footer'): void
  process(block: (document: Document) => string): void
}

interface InlineMacroDsl {
  named(name: string): void
  match(pattern: RegExp): void
  positionalAttributes(names: string[]): void
  process(block: (parent: AsciiDocNode, target: string, attributes: Record<string, unknown>) => Inline): void
  createInline(
    parent: AsciiDocNode,
    context: 'image',
    text: undefined,
    options: { type: 'image'; target?: string; attributes: object },
  ): Inline
  createInline(parent: AsciiDocNode, context: 'quoted', text: string, options: { type: 'unquoted' }): Inline
}

interface BlockMaker {
  named(name: string): void
  positionalAttributes(names: string[]): void
  createImageBlock(parent: AsciiDocNode, attributes: object): AsciiDocNode
  createBlock(parent: AsciiDocNode, context: string, source: string, attributes: object): AsciiDocNode
}

interface BlockDsl extends BlockMaker {
  onContexts(...contexts: string[]): void
  parseContentAs(model: 'raw'): void
  process(
    block: (parent: AsciiDocNode, reader: { getString(): string }, attributes: Record<string, unknown>) => AsciiDocNode,
  ): void
}

interface BlockMacroDsl extends BlockMaker {
  process(block: (parent: AsciiDocNode, target: string, attributes: Record<string, unknown>) => AsciiDocNode): void
}

/** A function that defines a processor. */
type Processor<Dsl> = (this: Dsl) => void

export interface Registry {
  preprocessor(processor: Processor<PreprocessorDsl>): void
  treeProcessor(processor: Processor<TreeProcessorDsl>): void
  postprocessor(processor: Processor<PostprocessorDsl>): void
  docinfoProcessor(processor: Processor<DocinfoDsl>): void
  block(processor: Processor<BlockDsl>): void
  blockMacro(processor: Processor<BlockMacroDsl>): void
  inlineMacro(processor: Processor<InlineMacroDsl>): void
}
