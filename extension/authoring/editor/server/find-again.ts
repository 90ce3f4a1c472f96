import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { messageOf } from '../../../base/text/message-of'
import { sha256Of } from '../../../regions/file/inspect-regions'
import type { PageReading } from '../../content/page-reading'
import type { Address, Missing, Traces } from '../messages'
import { surroundingsOf } from './figure-items'
import type { Shown, Workspace } from './workspace'

const MAX_OFFERS = 3

/** The address of a figure after its files have changed. On its own page it may be another showing of the image. */
export function findAgain(workspace: Workspace, address: Address, traces: Traces): Address | Missing {
  const { root } = workspace.scope
  const manual = workspace.survey()
  const [image, page] = [resolve(root, address.path), address.page && resolve(root, address.page)]
  try {
    const reading = page && manual.pages.includes(page) ? manual.read(page) : undefined
    const own = ranked(showingsOf(reading ? [reading] : [], image), traces, address.showing)
    if (own[0]) return addressOf(workspace, own[0])
    workspace.findFigure(address)
    workspace.open(address.path)
    return address
  } catch (error) {
    return { message: whyMissing(workspace, address, error), elsewhere: findElsewhere(workspace, image, traces) }
  }
}

function whyMissing({ scope }: Workspace, { path, page }: Address, error: unknown): string {
  const gone = [page, path].find((name) => name !== undefined && !existsSync(resolve(scope.root, name)))
  return gone === undefined ? messageOf(error) : `${gone} has been renamed or deleted.`
}

/** Other pages that show the image, or the same image under another name, and at last the image alone. */
function findElsewhere(workspace: Workspace, image: string, traces: Traces): Address[] {
  const readings = workspace.manual.readAll(() => undefined, workspace.manual.allPages)
  const shown = new Set(readings.flatMap(({ figures }) => figures.flatMap((figure) => figure.image ?? [])))
  const paths = existsSync(image) ? [image] : [...shown].filter((it) => sha256Of(readFileSync(it)) === traces.image)
  const figures = ranked(
    paths.flatMap((path) => showingsOf(readings, path)),
    traces,
  ).slice(0, MAX_OFFERS)
  workspace.replaceLostPaths(figures.flatMap(({ reading }) => reading.page))
  return [
    ...figures
      .filter(({ reading }) => workspace.manual.pages.includes(reading.page))
      .map((it) => addressOf(workspace, it)),
    ...paths.filter((path) => workspace.manual.reaches(path)).map((path) => ({ path: workspace.scope.nameOf(path) })),
  ]
}

type Showing = Shown & { image: string; showing: number }

function showingsOf(readings: readonly PageReading[], image: string): Showing[] {
  return readings.flatMap((reading) =>
    reading.figures
      .flatMap((it, figure) => (it.image === image ? { reading, figure, image } : []))
      .map((shown, showing) => ({ ...shown, showing })),
  )
}

/** By how much of its former surroundings each has, and then by how near it is to its `former` place. */
function ranked(showings: readonly Showing[], { surroundings }: Traces, former = 0): Showing[] {
  if (showings.length < 2) return [...showings]
  return showings
    .map((it) => ({ ...it, shared: surroundingsOf(it).filter((text) => surroundings.includes(text)).length }))
    .sort((a, b) => b.shared - a.shared || Math.abs(a.showing - former) - Math.abs(b.showing - former))
}

function addressOf({ scope }: Workspace, { image, reading, showing }: Showing): Address {
  return { path: scope.nameOf(image), page: scope.nameOf(reading.page), showing }
}
