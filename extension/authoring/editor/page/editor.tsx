import { effect } from '@preact/signals'
import { render } from 'preact'
import { AsciiDocPanel } from './panels/asciidoc-panel'
import { ConsequencesDialog, HelpDialog, LeaveDialog, SplitDialog } from './panels/dialogs'
import { Header } from './panels/header'
import { ImageList } from './panels/image-list'
import { ItemList, NameList } from './panels/item-list'
import { Notices } from './panels/notices'
import { PreviewFigure, PreviewPanel } from './panels/preview-panel'
import { RegionList } from './panels/region-list'
import { OldImagePanel } from './panels/review'
import { listenForShortcuts } from './shortcuts'
import { Stage } from './stage/stage'
import { Toolbar } from './stage/toolbar'
import { draftFault, keepDrafts } from './state/drafts'
import { image, isDirty, listing } from './state/files'
import { items } from './state/items'
import { isOpening, start } from './state/open'
import { keepPreviewCurrent } from './state/preview'
import { isStopped } from './state/reports'
import { keepOldImageCurrent } from './state/suggestions'
import { watchDisk } from './state/take-in'
import { asksToSplit, previewWidth } from './state/view'

function Editor() {
  const opened = image.value
  const isInert = isStopped.value || isOpening.value
  return (
    <>
      <Header />
      {listing.value?.isFolder && <ImageList images={listing.value.images} />}
      <main>
        <Notices />
        {opened && !opened.fault && previewWidth.value === 'Desktop' && (
          <div class="desktop" tabIndex={0} role="group" aria-label="Preview at the width of a desktop">
            <PreviewFigure image={opened} />
          </div>
        )}
        {opened && !opened.fault && previewWidth.value === 'Phone' && (
          <div class="bench" inert={isInert}>
            <Toolbar image={opened} />
            <div class="images">
              <OldImagePanel />
              <Stage key={opened.url} image={opened} />
            </div>
          </div>
        )}
        {!listing.value && <p class="empty">Reading the pages…</p>}
        {listing.value?.images.length === 0 && <p class="empty">There is no image under this path.</p>}
      </main>
      {opened && !opened.fault && (
        <aside aria-label="Regions and output" inert={isInert}>
          {opened.groups.length > 0 && <ItemList groups={opened.groups} />}
          <NameList />
          <RegionList />
          <PreviewPanel image={opened} />
          {items.value.length === 0 && <AsciiDocPanel />}
        </aside>
      )}
      <LeaveDialog />
      <ConsequencesDialog />
      {opened && asksToSplit.value && <SplitDialog image={opened} />}
      <HelpDialog />
    </>
  )
}

render(<Editor />, document.body)
listenForShortcuts()
keepPreviewCurrent()
keepOldImageCurrent()
keepDrafts()
watchDisk()
effect(() => {
  document.title = `${isDirty.value ? '• ' : ''}${image.value?.path ?? 'Regions'} – antora-figures`
})
addEventListener('beforeunload', (event) => {
  // With the command stopped, the way on is to leave, and the work has been kept.
  if (isDirty.value && (!isStopped.value || draftFault.value)) event.preventDefault()
})
void start()
