import type * as Elk from '@mermaid-js/layout-elk'
import type * as Mermaid from 'mermaid'
import { pathToFileURL } from 'node:url'
import { editFirstTag, editTags } from '../../../../base/html/edit-tags'
import { findPeer, resolvePeer } from '../../../../base/optional-peer'
import { messageOf } from '../../../../base/text/message-of'
import type { DrawingJob, DrawingResult, Refused, Remark } from '../drawing-job'
import { fitColumn, ganttSettings, withDefaults, type Settings } from './fit-column'
import { LabelPlugin } from './label-plugin'
import { markParts } from './mark-parts'
import { mendTexts } from './mend-texts'
import { ELK_PACKAGE } from './packages'
import { simplifyLabels } from './simplify-labels'

/** Mermaid lets no diagram change these. */
const SETTINGS = {
  securityLevel: 'strict',
  deterministic: true,
  imageLabels: true,
  // Literal colours, since a PNG and a PDF know no CSS variables.
  output: { cssVariables: false, dataAst: true },
  limits: { maxSourceLength: 2 ** 20, maxEdges: 5000 },
} as const
/** The red of a critical task counts too, since its text would lose its contrast on a dark page. */
const SETS_COLOUR = /(?:fill|stroke|colou?rs?|background)["']?\s*[:=]|^\s*(?:rect|box)\s|:(?:[^:\n]*,)?\s*crit\s*,/im
const DARK_GROUND = '#1b1d2b'
/** Settings that change how a diagram looks, and nothing that it says. */
const HARMLESS = /^CONFIG_(?!SECURE)|^(?:LOOK|HTML)_|_(?:NOT_INSTALLED|IGNORED)$/
const NO_ELK = `the ELK layout is not installed, so the default one is used; run "npm install --save-dev ${ELK_PACKAGE}"`
/** A site cannot add Mermaid's plug-ins, so this advice would mislead. */
const ADVICE = /(?:(?<=\.) (?:Use|For \w+,|Replacement:|E\w+ register)|: install|\nTo use) [^]*/

let loaded: Promise<typeof Mermaid> | undefined

export async function drawMermaid(job: DrawingJob): Promise<DrawingResult> {
  const mermaid = await (loaded ??= loadMermaid())
  const labels = new LabelPlugin(job.icons ?? [])
  // It takes the place of the last diagram's.
  await mermaid.default.registerPlugins([labels.extension])
  const given = await readConfig(mermaid, job.options)
  if ('fault' in given) return given
  const draw = async (lines: readonly string[], defaults: Settings = {}) => {
    const source = lines.join('\n')
    const options = { config: { ...withDefaults({ ...ganttSettings(lines), ...defaults }, given.config), ...SETTINGS } }
    const prepared = await mermaid.prepare(source, options)
    return { source, ...prepared, ...(await mermaid.render('mermaid', source, options)) }
  }
  try {
    const typed = await draw(job.lines)
    const hasHtml = typed.warnings.some(({ code }) => code === 'HTML_NOT_RENDERED')
    const simpler = hasHtml ? simplifyLabels(job.lines) : undefined
    const first = simpler ? await draw(simpler.lines) : typed
    const redraw = (defaults: Settings) => draw(simpler?.lines ?? job.lines, defaults)
    const { source, svg, parse, config, warnings } = await fitColumn(first.diagramType, redraw, first)
    const lineOf = (offset: number) => source.slice(0, offset).split('\n').length - 1
    const { theme = 'default', themeVariables = {} } = config as {
      theme?: string
      themeVariables?: Record<string, unknown>
    }
    const ground = groundOf(
      job.options.background ?? themeVariables.background,
      theme.includes('dark') || themeVariables.darkMode === true,
    )
    const changesColours = Object.keys(themeVariables).some((name) => !/font/i.test(name)) || SETS_COLOUR.test(source)
    return {
      svg: complete(markParts(labels.slots.fill(mendTexts(first.diagramType, svg)), parse.ast, source), job, ground),
      hasOwnColours: !/^(?:default|auto)$/.test(theme) || changesColours || labels.hasColours,
      remarks: [
        ...findMenus(job.lines),
        ...labels.remarksOn(job.lines),
        ...given.warnings.flatMap((warning) => remarkOf(warning)),
        ...(simpler ? [simpler.remark] : []),
        ...warnings.flatMap((warning) => remarkOf(warning, lineOf)),
      ],
    }
  } catch (error) {
    if (!(error instanceof mermaid.MermaidError)) throw error
    const words =
      error.code === 'UNSUPPORTED_DIAGRAM'
        ? error.shortMessage.replace(/ for text: [^]*/, '; start with its kind, such as flowchart')
        : error.shortMessage
    return {
      fault: `Mermaid says: ${words}`,
      lineIndex: Math.min(error.line, job.lines.length) - 1,
    }
  }
}

async function loadMermaid(): Promise<typeof Mermaid> {
  const mermaid = (await import(pathToFileURL(findPeer('mermaid')).href)) as typeof Mermaid
  const elk = resolvePeer(ELK_PACKAGE)
  if (elk) await mermaid.default.registerPlugins(((await import(pathToFileURL(elk).href)) as typeof Elk).elkLayouts)
  return mermaid
}

/** A file of the content is trusted no more than a diagram, so Mermaid reads it as a diagram's directive. */
async function readConfig(
  mermaid: typeof Mermaid,
  { config = '{}', theme }: DrawingJob['options'],
): Promise<{ config: Settings; warnings: Mermaid.Warning[] } | Refused> {
  let settings
  try {
    settings = { ...(JSON.parse(config) as object), ...(theme && { theme }) }
  } catch (error) {
    return { fault: `its config file is not JSON (${messageOf(error)})` }
  }
  return mermaid.parse(`%%{init: ${JSON.stringify(settings).replaceAll('%', '\\u0025')}}%%\nflowchart`)
}

/** Mermaid draws on nothing, where its lines would vanish in one theme or the other. */
function groundOf(chosen: unknown, isDark: boolean): string {
  const colour = typeof chosen === 'string' ? chosen.replace(/^(?=[\da-f]{6}(?:[\da-f]{2})?$)/i, '#') : ''
  return /^[#\w(),.% ]+$/.test(colour) ? colour : isDark ? DARK_GROUND : '#fff'
}

function complete(svg: string, { images = [] }: DrawingJob, ground: string): string {
  return editFirstTag(withImages(svg, images), (root) =>
    root.remove('width').remove('aria-labelledby').set('style', `background:${ground}`),
  )
}

function withImages(svg: string, images: NonNullable<DrawingJob['images']>): string {
  if (!svg.includes('href')) return svg
  const uris = new Map(images.map(({ name, uri }) => [name, uri]))
  return editTags(svg, (tag) => {
    const name = tag.getText('href') ?? ''
    if (tag.name !== 'image' || name.startsWith('data:')) return
    // Mermaid has not seen the file, so the box may be of another shape. One that is missing has been reported.
    tag.set('href', uris.get(name) ?? '').remove('preserveAspectRatio')
  })
}

/** Mermaid says nothing of these. */
function findMenus(lines: readonly string[]): Remark[] {
  const lineIndex = lines.findIndex((line) => /^\s*links?\s+[^:]+:\s*(?:\{|.*@)/.test(line))
  return lineIndex < 0
    ? []
    : [{ text: "a participant's menu of links needs a script, and is left out; put the links in the page", lineIndex }]
}

function remarkOf({ code, message, range }: Mermaid.Warning, lineOf?: (offset: number) => number): Remark[] {
  // Such a warning repeats another.
  if (message.startsWith(`${code} is deprecated`)) return []
  const text = code === 'ELK_NOT_INSTALLED' ? NO_ELK : `Mermaid says: ${message.replace(ADVICE, '')}`
  return [{ text, lineIndex: range && lineOf?.(range.start), ...(HARMLESS.test(code) && { level: 'info' }) }]
}
