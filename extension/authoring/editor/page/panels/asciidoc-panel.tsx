import { signal } from '@preact/signals'
import type { Preview } from '../../messages'
import { paste } from '../paste'
import { isDirty } from '../state/files'
import { currentPreview, preview } from '../state/preview'
import { report, status } from '../state/reports'

type Form = keyof Preview['asciidoc']

const FORMS: readonly Form[] = ['names', 'coordinates']

const shown = signal<Form>('names')

async function copy(form: Form): Promise<void> {
  shown.value = form
  await navigator.clipboard.writeText((await currentPreview())?.asciidoc[form] ?? '')
  status.value = form === 'names' && isDirty.value ? 'Copied. Save too, so that pages find the names.' : 'Copied.'
}

export function CopyButtons() {
  return (
    <>
      {FORMS.map((form) => (
        <button type="button" class="plain" title="Copies the AsciiDoc" onClick={() => void copy(form).catch(report)}>
          Copy with {form}
        </button>
      ))}
    </>
  )
}

export function AsciiDocPanel() {
  return (
    <section class="asciidoc" aria-labelledby="asciidoc-title">
      <h2 id="asciidoc-title">AsciiDoc</h2>
      <input
        aria-label="Load regions from AsciiDoc"
        placeholder="Paste a hotspots= line to load it"
        spellcheck={false}
        onPaste={(event) => {
          event.preventDefault()
          paste(event.clipboardData?.getData('text') ?? '')
        }}
        onChange={({ currentTarget }) => {
          paste(currentTarget.value)
          currentTarget.value = ''
        }}
      />
      <pre>{preview.value?.asciidoc[shown.value]}</pre>
    </section>
  )
}
