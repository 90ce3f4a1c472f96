import { MissingPeerError } from '../../../base/optional-peer'
import { messageOf } from '../../../base/text/message-of'
import { inspectRegions } from '../../../regions/file/inspect-regions'
import { figuresOf, type PlacedFigure } from '../../content/figures-of'
import type { PageName, PageReading } from '../../content/page-reading'
import { isPageName } from '../../disk/paths'
import { isSameFigure } from '../address'
import type { ListedImage, Listing } from '../messages'
import { findDrafts } from './drafts'
import type { Workspace } from './workspace'

const STATES: readonly ListedImage['state'][] = ['stale', 'doubtful', 'faulty', 'unexplained', 'current', 'bare']

/** The figures of the pages, and the images that are no page's figure. What needs work comes first. */
export function listImages(workspace: Workspace): Listing {
  workspace.survey()
  const drafts = findDrafts(workspace).map(({ address }) => address)
  const { manual, scope } = workspace
  const remarks = new Set<string>()
  const readings = manual.readAll((page, error) => {
    const what = error instanceof MissingPeerError ? 'Only images are listed' : `${scope.nameOf(page)} is left out`
    remarks.add(`${what}: ${messageOf(error)}`)
  })
  // Of a whole manual, the build says so.
  for (const { use, image } of scope.given.every(isPageName) ? readings.flatMap(({ figures }) => figures) : []) {
    if (image === undefined && /\.\w+$/.test(use.target) && !use.target.includes('//'))
      remarks.add(`${use.target} is left out: it is missing, or lies outside ${scope.root}.`)
  }
  const figures = figuresOf(readings)
  const shown = new Set(figures.map(({ image }) => image))
  const states = new Map<string, ListedImage>()
  const describe = (image: string) => {
    return states.getOrInsertComputed(image, () => describeImage(workspace, scope.nameOf(image)))
  }
  const names = new Map<PageReading, PageName[]>()
  const isLit = ({ reading, position }: PlacedFigure) => {
    if (!names.has(reading)) names.set(reading, reading.getNames())
    return names.get(reading)?.some(({ lights }) => lights === position) === true
  }
  const images = [
    ...figures
      .toSorted((a, b) => Number(a.explained === 'before') - Number(b.explained === 'before'))
      .map((figure) => ({
        ...describeFigure(figure, describe(figure.image), () => isLit(figure)),
        page: scope.nameOf(figure.reading.page),
      })),
    ...manual.images.filter((image) => !shown.has(image)).map(describe),
  ]
  const unlisted = drafts.filter((address) => !images.some((listed) => isSameFigure(listed, address)))
  const marked = [
    ...images,
    ...unlisted.map((address) => ({ ...describeImage(workspace, address.path), ...address })),
  ].map((listed) => (drafts.some((address) => isSameFigure(listed, address)) ? { ...listed, hasDraft: true } : listed))
  const rankOf = ({ hasDraft, state }: ListedImage) => (hasDraft ? -1 : STATES.indexOf(state))
  return {
    isFolder: scope.isWide,
    hasAllPages: manual.isWhole,
    images: marked.sort((a, b) => rankOf(a) - rankOf(b)),
    remarks: [...remarks],
  }
}

function describeFigure(
  { reading, position, image, tied, explained, candidates }: PlacedFigure,
  listed: ListedImage,
  isLit: () => boolean,
): ListedImage {
  const showing = reading.figures.slice(0, position).filter((other) => other.image === image).length
  const slots = tied.flatMap(({ items }) => items).filter(({ slot }) => slot)
  const needsReview = listed.state !== 'current' && listed.state !== 'bare'
  if (needsReview) return { ...listed, showing }
  if (slots.length > 0) return { ...listed, showing, state: 'current', regionCount: slots.length }
  if (listed.state === 'current' && isLit()) return { ...listed, showing }
  const itemCount = explained && reading.blocks[candidates[0] ?? -1]?.items.length
  return { ...listed, showing, ...(itemCount && { state: 'unexplained', itemCount }) }
}

function describeImage(workspace: Workspace, path: string): ListedImage {
  try {
    const opened = workspace.open(path)
    const stored = opened.readRegions()
    if (!stored) return { path, state: 'bare', regionCount: 0 }
    const { file, faults, isStale } = inspectRegions(stored, opened.readImage(), path)
    return {
      path,
      state: isStale ? 'stale' : faults.length > 0 ? 'faulty' : file.review.names.length > 0 ? 'doubtful' : 'current',
      regionCount: file.regions.length,
    }
  } catch {
    // Opening it tells why.
    return { path, state: 'faulty', regionCount: 0 }
  }
}
