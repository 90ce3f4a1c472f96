import { useSignal } from '@preact/signals'
import { count } from '../../../../base/text/phrases'
import type { ListedImage } from '../../messages'
import { imageUrl } from '../server'
import { askToOpen, image } from '../state/files'

const WORDS: Partial<Record<ListedImage['state'], string>> = {
  stale: 'Stale',
  faulty: 'Has a fault',
  bare: 'No regions',
}

export function ImageList({ images }: { images: readonly ListedImage[] }) {
  const filter = useSignal('')
  const names = images.map(({ path }) => nameOf(path))
  const hasNamesake = (path: string) => names.indexOf(nameOf(path)) !== names.lastIndexOf(nameOf(path))
  const fold = (text: string) => text.normalize().toLowerCase()
  return (
    <nav aria-label="Images">
      <input
        type="search"
        aria-label="Filter images"
        placeholder={`Filter ${count(images.length, 'image')}`}
        onInput={({ currentTarget }) => (filter.value = currentTarget.value)}
      />
      <ul>
        {images
          .filter(({ path }) => fold(path).includes(fold(filter.value)))
          .map(({ path, state, regionCount }) => (
            <li key={path}>
              <button
                type="button"
                title={path}
                aria-current={path === image.value?.path}
                onClick={() => askToOpen(path)}
              >
                <img src={imageUrl(path)} alt="" loading="lazy" decoding="async" />
                <span class="name">{nameOf(path)}</span>
                <span class="state" data-state={state}>
                  {WORDS[state] ?? count(regionCount, 'region')}
                  {hasNamesake(path) && ` in ${folderOf(path)}`}
                </span>
              </button>
            </li>
          ))}
      </ul>
    </nav>
  )
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** Without the names that every Antora component has. */
function folderOf(path: string): string {
  return (
    path
      .split('/')
      .slice(0, -1)
      .filter((name) => name !== 'modules' && name !== 'images')
      .join('/') || '.'
  )
}
