import type { ComponentChildren } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'

interface Props {
  title: string
  /** The last is the default. It comes first in the form, so that Enter in a field picks it. */
  choices: string[]
  /** Gets '' for Escape. */
  onChoice: (choice: string) => unknown
  children: ComponentChildren
}

/** The heading takes the focus, so that a key which was meant for something else answers nothing. */
export function Dialog({ title, choices, onChoice, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => dialog.current?.showModal(), [])
  return (
    <dialog ref={dialog} aria-label={title} onClose={({ currentTarget }) => onChoice(currentTarget.returnValue)}>
      <h2 tabIndex={-1} autofocus>
        {title}
      </h2>
      <form method="dialog">
        {children}
        <footer>
          {choices.toReversed().map((choice) => (
            <button
              value={choice}
              class={choice === choices.at(-1) ? 'primary' : 'plain'}
              formNoValidate={choice === 'Cancel'}
            >
              {choice}
            </button>
          ))}
        </footer>
      </form>
    </dialog>
  )
}
