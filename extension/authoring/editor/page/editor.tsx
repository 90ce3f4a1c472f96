import { effect } from '@preact/signals'
import { render } from 'preact'
import { AsciiDocPanel } from './panels/asciidoc-panel'
import { HelpDialog, LeaveDialog } from './panels/dialogs'
import { Header } from './panels/header'
import { ImageList } from './panels/image-list'
import { Notices } from './panels/notices'
import { PreviewPanel } from './panels/preview-panel'
import { RegionList } from './panels/region-list'
import { listenForShortcuts } from './shortcuts'
import { Stage } from './stage/stage'
import { Toolbar } from './stage/toolbar'
import { image, isDirty, listing, start } from './state/files'
import { keepPreviewCurrent } from './state/preview'

function Editor() {
  const opened = image.value
  return (
    <>
      <Header />
      {listing.value?.isFolder && <ImageList images={listing.value.images} />}
      <main>
        <Notices />
        {opened && !opened.fault && (
          <>
            <Toolbar />
            <Stage key={opened.url} image={opened} />
          </>
        )}
        {listing.value?.images.length === 0 && <p class="empty">There is no image in this folder, or below it.</p>}
      </main>
      {opened && !opened.fault && (
        <aside aria-label="Regions and output">
          <RegionList />
          <PreviewPanel size={opened.size} />
          <AsciiDocPanel />
        </aside>
      )}
      <LeaveDialog />
      <HelpDialog />
    </>
  )
}

render(<Editor />, document.body)
listenForShortcuts()
keepPreviewCurrent()
effect(() => {
  document.title = `${isDirty.value ? '• ' : ''}${image.value?.path ?? 'Regions'} – antora-figures`
})
addEventListener('beforeunload', (event) => {
  if (isDirty.value) event.preventDefault()
})
void start()
