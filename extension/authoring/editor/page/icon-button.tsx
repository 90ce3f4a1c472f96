/** Strokes on a grid of 20 by 20. */
const ICONS = {
  select: 'M4.5 3.5 16 9l-5 2-2 5z',
  rectangle: 'M3.5 4.5h13v11h-13z',
  circle: 'M3.5 10a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0',
  polygon: 'm10 3 7 5-2.5 8.5h-9L3 8z',
  point: 'M10 3v3.5m0 7V17M3 10h3.5m7 0H17M9.5 10h1',
  redact: 'M3 7h14v6H3zm0 1.5h14M3 10h14M3 11.5h14',
  box: 'M5.5 5.5h9a3 3 0 0 1 3 3v3a3 3 0 0 1-3 3h-9a3 3 0 0 1-3-3v-3a3 3 0 0 1 3-3M7 10h6',
  arrow: 'M16 4 4.5 15.5m0-7v7h7',
  inset: 'M3 12.5h4.5V17H3zm7-9.5h7v7h-7zm-2.5 9.5L10 10',
  crop: 'M6 2.5V14h11.5M2.5 6H14v11.5',
  undo: 'M7 4 3.5 7.5 7 11M4 7.5h8a4.25 4.25 0 0 1 0 8.5H8',
  redo: 'm13 4 3.5 3.5L13 11m3-3.5H8A4.25 4.25 0 0 0 8 16h4',
  minus: 'M5 10h10',
  plus: 'M5 10h10m-5-5v10',
  fit: 'M3.5 7.5v-4h4m5 0h4v4m0 5v4h-4m-5 0h-4v-4',
  up: 'm5.5 12 4.5-4.5 4.5 4.5',
  down: 'm5.5 8 4.5 4.5L14.5 8',
  remove: 'M4 6h12M8 6V3.5h4V6m-6.5 0 .7 10.5h7.6L14.5 6',
  duplicate: 'M7.5 7.5h9v9h-9zm5-2.5V3.5h-9v9H5',
  split: 'M2.5 6h15v8h-15zm5 0v8m5-8v8',
  list: 'M3.5 5.5h13m-13 4.5h13m-13 4.5h13',
  next: 'm8 5.5 4.5 4.5L8 14.5',
  close: 'm5.5 5.5 9 9m0-9-9 9',
  help: 'M7 7.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4m0 3v.1',
}

interface Props {
  icon: keyof typeof ICONS
  label: string
  keys?: string
  isPressed?: boolean
  isDisabled?: boolean
  onClick: () => void
}

/** A disabled one stays focusable, so the keyboard keeps its place when the last step is undone. */
export function IconButton({ icon, label, keys, isPressed, isDisabled, onClick }: Props) {
  return (
    <button
      type="button"
      class="icon"
      title={keys ? `${label} (${keys})` : label}
      aria-label={label}
      aria-pressed={isPressed}
      aria-disabled={isDisabled}
      onClick={onClick}
    >
      <svg viewBox="0 0 20 20" aria-hidden="true">
        <path d={ICONS[icon]} />
      </svg>
    </button>
  )
}
