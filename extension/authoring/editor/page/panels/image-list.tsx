import { useSignal } from '@preact/signals'
import { useEffect, useRef } from 'preact/hooks'
import { count } from '../../../../base/text/phrases'
import { queryOf } from '../../address'
import type { ListedImage } from '../../messages'
import { imageUrl } from '../server'
import { isDirty, isOpen } from '../state/files'
import { askToOpen } from '../state/open'
import { showsImages } from '../state/view'
import { focusStage } from './region-fields'

const WORDS: Partial<Record<ListedImage['state'], string>> = {
  stale: 'Stale',
  doubtful: 'To review',
  faulty: 'Has a fault',
  bare: 'No regions',
}

export function ImageList({ images }: { images: readonly ListedImage[] }) {
  const filter = useSignal('')
  const fold = (text: string) => text.normalize().toLowerCase()
  const words = fold(filter.value).split(' ')
  const matches = images.filter(({ path, page = '' }) => words.every((word) => fold(`${path} ${page}`).includes(word)))
  const [paths, pages] = [images.map(({ path }) => path), images.flatMap(({ page }) => page ?? [])]
  const [placeOfImage, placeOfPage] = [tellApart(paths), tellApart(pages)]
  const choose = (listed: ListedImage) => {
    if (showsImages.value) focusStage()
    showsImages.value = false
    askToOpen(listed)
  }
  const field = useRef<HTMLInputElement>(null)
  useEffect(() => {
    if (showsImages.value) field.current?.select()
  }, [showsImages.value])
  return (
    <nav aria-label="Images" data-is-open={showsImages.value || undefined}>
      <input
        ref={field}
        type="search"
        aria-label="Filter images"
        placeholder={`Filter ${count(images.length, 'image')}`}
        onInput={({ currentTarget }) => (filter.value = currentTarget.value)}
        onKeyDown={(event) => {
          if (event.key === 'Escape') showsImages.value = false
          if (event.key !== 'Enter' || event.isComposing || !matches[0]) return
          event.preventDefault()
          choose(matches[0])
        }}
      />
      <ul>
        {matches.map((listed) => {
          const { path, page, state, regionCount, itemCount, hasDraft } = listed
          const isUnsaved = hasDraft && (!isOpen(listed) || isDirty.value)
          const what = itemCount ? `${count(itemCount, 'item')} to tie` : (WORDS[state] ?? count(regionCount, 'region'))
          return (
            <li key={queryOf(listed)}>
              <button
                type="button"
                title={page === undefined ? path : `${path} on ${page}`}
                aria-current={isOpen(listed)}
                onClick={() => choose(listed)}
              >
                <img src={imageUrl(path)} alt="" loading="lazy" decoding="async" />
                <span class="name">{nameOf(path)}</span>
                {page !== undefined && <span class="name state">{nameOf(page) + placeOfPage(page)}</span>}
                <span class="state" data-state={isUnsaved ? 'unsaved' : state}>
                  {isUnsaved ? 'Unsaved work' : what}
                  {page === undefined && placeOfImage(path)}
                </span>
              </button>
            </li>
          )
        })}
      </ul>
    </nav>
  )
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** For a file whose name others have too, the last folder that is not the same for all of them. */
function tellApart(paths: readonly string[]): (path: string) => string {
  const byName = new Map<string, string[]>()
  for (const path of new Set(paths)) byName.set(nameOf(path), [...(byName.get(nameOf(path)) ?? []), path])
  return (path) => {
    const namesakes = byName.get(nameOf(path)) ?? []
    const own = path.split('/').findLast((name) => namesakes.some((other) => !other.split('/').includes(name)))
    return own === undefined ? '' : ` in ${own}`
  }
}
