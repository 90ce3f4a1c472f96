import { useEffect } from 'preact/hooks'
import { IconButton } from '../icon-button'
import { image, isDirty, listing } from '../state/files'
import { regions } from '../state/history'
import { items } from '../state/items'
import { askToOpen, nextFigure } from '../state/open'
import { isStopped, status } from '../state/reports'
import { save } from '../state/save'
import { showsHelp, showsImages } from '../state/view'
import { isDoubtful } from '../work/region'
import { CopyButtons } from './asciidoc-panel'
import { nameOf } from './image-list'

const STATUS_MS = 6000

export function Header() {
  const opened = image.value
  useEffect(() => {
    const timer = setTimeout(() => (status.value = ''), STATUS_MS)
    return () => clearTimeout(timer)
  }, [status.value])
  const isDue = isDirty.value || opened?.isStale
  const hasSeveral = listing.value?.isFolder
  return (
    <header inert={isStopped.value}>
      {hasSeveral && (
        <span class="drawer-switch">
          <IconButton
            icon="list"
            label="Show the images"
            isPressed={showsImages.value}
            onClick={() => (showsImages.value = !showsImages.value)}
          />
        </span>
      )}
      <h1 title={opened?.path}>
        {opened?.page === undefined ? (opened?.path ?? 'Regions') : `${nameOf(opened.path)} on ${nameOf(opened.page)}`}
      </h1>
      {opened && <span class="size">{`${Math.round(opened.size.width)} × ${Math.round(opened.size.height)}`}</span>}
      <span role="status">{status.value === 'Saved.' && isDirty.value ? '' : status.value}</span>
      <IconButton icon="help" label="Keys and gestures" keys="?" onClick={() => (showsHelp.value = true)} />
      {opened && !opened.fault && items.value.length === 0 && <CopyButtons />}
      {opened && !opened.fault && (
        <button type="button" class={isDue ? 'primary' : 'plain'} title="Ctrl+S" onClick={() => void save()}>
          {opened.isStale && !regions.value.some(isDoubtful) ? 'Confirm and save' : 'Save'}
        </button>
      )}
      {hasSeveral && (
        <IconButton
          icon="next"
          label="Next figure"
          keys="N"
          isDisabled={!nextFigure.value}
          onClick={() => askToOpen(nextFigure.value)}
        />
      )}
    </header>
  )
}
