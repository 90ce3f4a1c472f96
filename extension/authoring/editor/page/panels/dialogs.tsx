import type { ComponentChildren } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import { destination, image, open, save } from '../state/files'
import { showsHelp } from '../state/view'

const KEYS = {
  'V, R, C, P, D': 'Select, rectangle, circle, polygon, point',
  Enter: 'Close a polygon, or put a shape in the middle',
  'Shift + draw': 'Add a part to the selected region',
  'Arrow keys': 'Move by a pixel, or with Shift by ten',
  'Alt + arrow keys': 'Resize',
  'Alt + click': 'Remove a corner of a polygon',
  F2: 'Rename',
  Delete: 'Delete the selected part',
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
  const path = destination.value
  if (path === undefined) return null
  const leave = async (choice: string) => {
    destination.value = undefined
    if (choice === 'Discard' || (choice === 'Save' && (await save()))) await open(path)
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

interface Props {
  title: string
  /** The last is the default. */
  choices: string[]
  /** Gets '' for Escape. */
  onChoice: (choice: string) => unknown
  children: ComponentChildren
}

function Dialog({ title, choices, onChoice, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => dialog.current?.showModal(), [])
  return (
    <dialog ref={dialog} aria-label={title} onClose={({ currentTarget }) => onChoice(currentTarget.returnValue)}>
      <h2>{title}</h2>
      {children}
      <form method="dialog">
        {choices.map((choice) => (
          <button
            value={choice}
            class={choice === choices.at(-1) ? 'primary' : 'plain'}
            autofocus={choice === choices.at(-1)}
          >
            {choice}
          </button>
        ))}
      </form>
    </dialog>
  )
}
