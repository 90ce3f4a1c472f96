import { useSignal } from '@preact/signals'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { splitSelected, splittable } from '../stage/add-regions'
import { footprintOf } from '../stage/geometry'
import { destination, image, open, question, save, type Image } from '../state/files'
import { regionOf, shownItems } from '../state/items'
import { currentItem } from '../state/regions'
import { asksToSplit, showsHelp } from '../state/view'
import { Dialog } from './dialog'
import { focusStage } from './region-fields'

const MAX_PARTS = 60

const KEYS = {
  'V, R, C, P, D': 'Select, rectangle, circle, polygon, point',
  Click: 'Snap to a control, and again for the next larger box',
  'Page Down': 'Skip the current item',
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
  const leave = async (choice: string) => {
    destination.value = undefined
    if (choice === 'Discard' || (choice === 'Save' && (await save()))) await open(address)
  }
  return (
    <Dialog
      title="Save your changes?"
      choices={['Discard', 'Cancel', 'Save']}
      onChoice={(choice) => void leave(choice)}
    >
      <p>The regions of {image.value?.path} have changed.</p>
    </Dialog>
  )
}

export function ConsequencesDialog() {
  const asked = question.value
  if (!asked) return null
  const { renamed, orphaned } = asked.consequences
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
      title="Other figures use these names"
      choices={['Cancel', 'Save']}
      onChoice={(choice) => asked.answer(choice === 'Save')}
    >
      {list('Saving changes these too:', renamed)}
      {list('These will name a region that is gone:', orphaned)}
    </Dialog>
  )
}

export function SplitDialog({ image: opened }: { image: Image }) {
  const outline = splittable(opened)
  const waiting = shownItems.value
    .slice(shownItems.value.findIndex(({ key }) => key === currentItem.value))
    .filter(({ key }) => !regionOf(key))
  const count = useSignal(currentItem.value === undefined ? 2 : waiting.length + 1)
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
