import { useSignal } from '@preact/signals'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { splitSelected, splittable, takersOfParts } from '../stage/add-regions'
import { footprintOf } from '../stage/geometry'
import { image, type Image } from '../state/files'
import { destination, discard, open } from '../state/open'
import { awaitedConsent, save, type Consent } from '../state/save'
import { asksToSplit, showsHelp } from '../state/view'
import { Dialog } from './dialog'
import { focusStage } from './region-fields'

const MAX_PARTS = 60

const KEYS = {
  'V, R, C, P, D': 'Select, rectangle, circle, polygon, point',
  X: 'Redact',
  'B, A, I, K': 'Give the selected region a box, an arrow or an inset, or crop to it',
  Click: 'Snap to a control, and again for the next larger box',
  'Page Down': 'Skip the current item',
  Escape: 'Select nothing, and again to draw for no item',
  Enter: 'Close a polygon, or put a shape in the middle',
  'Shift + draw': 'Add a part to the selected region',
  'Shift + click, Ctrl + A': 'Select several, or all',
  'Ctrl + D, Ctrl + /': 'Duplicate, split into equal parts',
  'Arrow keys': 'Move by a pixel, or with Shift by ten',
  'Alt + arrow keys': 'Resize',
  'Alt + click': 'Remove a corner of a polygon',
  F2: 'Rename',
  Delete: 'Delete the selection',
  '+, −, 0, 1': 'Zoom in, out, to fit, to actual size',
  'Ctrl + wheel': 'Zoom about the pointer',
  'Space + drag': 'Pan',
  'Ctrl + Z, Ctrl + Y': 'Undo, redo',
  'Ctrl + V': 'Load a hotspots= or compact line',
  'Ctrl + S': 'Save',
  N: 'Open the next figure',
}

export function HelpDialog() {
  if (!showsHelp.value) return null
  return (
    <Dialog title="Keys and gestures" choices={['Close']} onChoice={() => (showsHelp.value = false)}>
      <dl>
        {Object.entries(KEYS).map(([keys, effect]) => (
          <>
            <dt>{keys}</dt>
            <dd>{effect}</dd>
          </>
        ))}
      </dl>
    </Dialog>
  )
}

export function LeaveDialog() {
  const address = destination.value
  if (!address) return null
  const isStale = image.value?.isStale
  const saving = isStale ? 'Confirm and save' : 'Save'
  const leave = async (choice: string) => {
    destination.value = undefined
    if (choice === 'Discard') discard()
    if (choice === 'Discard' || (choice === saving && (await save()))) await open(address)
  }
  return (
    <Dialog title="Save your changes?" choices={['Discard', 'Cancel', saving]} onChoice={(it) => void leave(it)}>
      <p>The regions of {image.value?.path} have changed.</p>
      {isStale && <p>The image has changed too. Saving confirms that all its regions still fit.</p>}
    </Dialog>
  )
}

export function ConsequencesDialog() {
  const asked = awaitedConsent.value
  if (!asked) return null
  const { renamed, orphaned, reshaped, painted = [] } = asked.consequences
  const consents: Record<string, Consent> = asked.canKeep
    ? { Cancel: 'cancel', 'Change them too': 'change', 'Keep them as they are': 'keep' }
    : { Cancel: 'cancel', [painted.length > 0 ? 'Paint and save' : 'Save']: 'change' }
  const list = (lead: string, lines: readonly string[]) =>
    lines.length > 0 && (
      <>
        <p>{lead}</p>
        <ul>
          {lines.map((line) => (
            <li>{line}</li>
          ))}
        </ul>
      </>
    )
  return (
    <Dialog
      title={
        renamed.length + orphaned.length + reshaped.length > 0
          ? 'Other figures use these regions'
          : 'Paint over these regions?'
      }
      choices={Object.keys(consents)}
      onChoice={(choice) => asked.answer(consents[choice] ?? 'cancel')}
    >
      {list('These get the new name:', renamed)}
      {list('These would lose their region:', orphaned)}
      {list('These would light another part of the image:', reshaped)}
      {list('These files are painted over:', painted)}
      {painted.length > 0 && (
        <p>Painting cannot be undone. If an image was ever committed, git’s history may still hold the original.</p>
      )}
      {asked.canKeep && (
        <p>
          If you keep them as they are, their regions stay, and this figure gets regions of its own.
          {renamed.length > 0 && ' They get the new names either way.'}
        </p>
      )}
    </Dialog>
  )
}

export function SplitDialog({ image: opened }: { image: Image }) {
  const outline = splittable(opened)
  const count = useSignal(Math.min(Math.max(takersOfParts().length, 2), MAX_PARTS))
  const field = useRef<HTMLInputElement>(null)
  useLayoutEffect(() => field.current?.select(), [])
  if (!outline) return null
  // The parts of a toolbar are about square, and those of a menu flat.
  const { width, height } = footprintOf(outline)
  const ways = width / count.value > height / 2 ? ['Rows', 'Columns'] : ['Columns', 'Rows']
  const split = (choice: string) => {
    asksToSplit.value = false
    if (ways.includes(choice)) splitSelected(count.value, choice === 'Rows' ? 'rows' : 'columns', opened)
    focusStage()
  }
  return (
    <Dialog title="Split into equal parts" choices={['Cancel', ...ways]} onChoice={split}>
      <label>
        How many
        <input
          ref={field}
          type="number"
          required
          min={2}
          max={MAX_PARTS}
          defaultValue={count.value}
          onInput={({ currentTarget }) => (count.value = currentTarget.valueAsNumber)}
        />
      </label>
    </Dialog>
  )
}
