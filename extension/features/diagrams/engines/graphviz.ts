import type { Viz } from '@viz-js/viz'
import { editTags } from '../../../base/html/edit-tags'
import { quote } from '../../../base/text/phrases'
import { suggest } from '../../../base/text/suggest'
import type { Part, PartLookups } from '../../../model/part'
import { chooseDiagram } from '../read/choose-diagram'
import { takeCallouts } from '../read/take-callouts'
import type { DrawingJob, DrawingResult, Remark } from './drawing-job'
import type { Engine } from './engine'
import { fitTexts } from './fit-texts'

export const graphviz: Engine = {
  names: ['graphviz'],
  packages: ['@viz-js/viz'],
  imageNames: /(?<=\b(?:image|shapefile|src)\s*=\s*")[^"]+/gi,

  readOptions({ get, attributes }) {
    const defaults = Object.entries(attributes).filter(([name]) => /^(?:graph|node|edge)-attribute-/.test(name))
    return { ...Object.fromEntries(defaults), layout: get('layout') }
  },

  prepare: ({ lines }) => takeCallouts(chooseDiagram(lines).body),
  draw,
  finish: fitTexts,
  partsOfLine,
}

const SEVERAL = { text: 'it holds several graphs, and only the first is drawn; give each a file or a block of its own' }

let instance: Promise<Viz> | undefined

/** PlantUML lays out with it too. */
export function loadGraphviz(): Promise<Viz> {
  return (instance ??= import('@viz-js/viz').then((viz) => viz.instance()))
}

async function draw({ lines, options, images = [] }: DrawingJob): Promise<DrawingResult> {
  const viz = await loadGraphviz()
  const engine = options.layout ?? 'dot'
  if (!viz.engines.includes(engine))
    return { fault: `there is no layout ${quote(engine)}${suggest(engine, viz.engines, 'layouts')}` }
  // Graphviz knows the widths of Helvetica, which are those of the fonts that we name.
  const defaultsFor = (kind: string) => {
    const own = Object.entries(options).flatMap(([name, value = '']) =>
      name.startsWith(`${kind}-attribute-`) ? [[name.slice(`${kind}-attribute-`.length), value] as const] : [],
    )
    return { fontname: 'Helvetica', ...Object.fromEntries(own) }
  }
  const result = viz.render(lines.join('\n'), {
    format: 'svg',
    engine,
    graphAttributes: defaultsFor('graph'),
    nodeAttributes: defaultsFor('node'),
    edgeAttributes: defaultsFor('edge'),
    images: images.map(({ name, width, height }) => ({ name, width, height })),
  })
  if (result.status === 'success') {
    return {
      svg: withImages(result.output, images),
      remarks: [...result.errors.map(({ message }) => remarkOf(message)), ...(holdsSeveral(lines) ? [SEVERAL] : [])],
    }
  }
  const message = result.errors.find(({ level }) => level === 'error')?.message.trim() ?? 'it holds no graph'
  const line = / in line (\d+)/.exec(message)
  return {
    fault: `Graphviz says: ${message.replace(line?.[0] ?? '', '')}`,
    lineIndex: line ? Number(line[1]) - 1 : undefined,
  }
}

/** Graphviz may or may not escape a file's name. */
function withImages(svg: string, images: NonNullable<DrawingJob['images']>): string {
  if (!svg.includes('xlink:href')) return svg
  const uris = new Map<string | undefined, string>(images.map(({ name, uri }) => [name, uri]))
  return editTags(svg, (tag) => {
    if (tag.name === 'image')
      tag.set('xlink:href', uris.get(tag.getText('xlink:href')) ?? uris.get(tag.get('xlink:href')) ?? '')
  })
}

/** The command `dot` prints these too, and draws all the same. */
function remarkOf(message: string): Remark {
  const isOfImage = /No such file|No or improper image|was not found as a file/i.test(message)
  return { text: `Graphviz says: ${message.trim()}`, isOfImage, ...(isOfImage ? {} : { level: 'info' }) }
}

function holdsSeveral(lines: readonly string[]): boolean {
  const bare = lines.join('\n').replace(/"(?:[^"\\]|\\[^])*"|\/\*[^]*?\*\/|\/\/.*|^#.*/gm, '')
  return /\}\s*(?:strict\s+)?(?:di)?graph\b\s*\w*\s*\{/i.test(bare)
}

function partsOfLine(finder: PartLookups, line: string): Part[] {
  const tokens = line.match(/"(?:[^"\\]|\\.)*"|->|--|[[\]{};=:]|[\p{L}\p{N}_.]+/gu) ?? []
  // Each statement is a chain of sets of nodes: `a -> {b c} -> d`.
  const statements: string[][][] = [[[]]]
  let isInAttributes = false
  for (const [index, token] of tokens.entries()) {
    if (token === '[' || token === ']') isInAttributes = token === '['
    else if (
      isInAttributes ||
      /^[{}=:]$/.test(token) ||
      /^[=:]$/.test(tokens[index - 1] ?? '') ||
      tokens[index + 1] === '='
    )
      continue
    else if (token === ';') statements.push([[]])
    else if (token === '->' || token === '--') statements.at(-1)?.push([])
    else
      statements
        .at(-1)
        ?.at(-1)
        ?.push(
          token
            .replace(/^"(.*)"$/s, '$1')
            .replaceAll('\\"', '"')
            .normalize(),
        )
  }
  return statements.flatMap((chain) =>
    chain.length === 1
      ? chain.flat().flatMap((name) => finder.parts.filter(({ names }) => names[0] === name))
      : chain
          .slice(1)
          .flatMap((heads, index) =>
            (chain[index] ?? []).flatMap((tail) => heads.flatMap((head) => finder.between(tail, head))),
          ),
  )
}
