import type { Flag } from '../../messages'
import { IconButton } from '../icon-button'
import type { Image } from '../state/files'
import { toggleFlag } from '../state/flags'
import { canRedo, canUndo, redo, undo } from '../state/history'
import { selected } from '../state/regions'
import { asksToSplit, chooseTool, chosenZoom, tool, zoom, zoomBy, type Tool } from '../state/view'
import { hasFlag } from '../work/region'
import { duplicateSelected, removeSelected, splittable } from './add-regions'

export const TOOLS: readonly { name: Tool; label: string; key: string }[] = [
  { name: 'select', label: 'Select', key: 'V' },
  { name: 'rectangle', label: 'Rectangle', key: 'R' },
  { name: 'circle', label: 'Circle', key: 'C' },
  { name: 'polygon', label: 'Polygon', key: 'P' },
  { name: 'point', label: 'Point', key: 'D' },
  { name: 'redact', label: 'Redact', key: 'X' },
]

export const MARKS: readonly { flag: Exclude<Flag, 'redact'>; label: string; key: string }[] = [
  { flag: 'box', label: 'Box', key: 'B' },
  { flag: 'arrow', label: 'Arrow', key: 'A' },
  { flag: 'inset', label: 'Inset', key: 'I' },
  { flag: 'crop', label: 'Crop', key: 'K' },
]

export const ZOOM_STEP = 1.25

export function Toolbar({ image }: { image: Image }) {
  return (
    <div class="toolbar">
      <div role="group" aria-label="Tools">
        {TOOLS.map(({ name, label, key }) => (
          <IconButton
            icon={name}
            label={label}
            keys={key}
            isPressed={tool.value === name}
            onClick={() => chooseTool(name)}
          />
        ))}
      </div>
      {/* Marks are attributes of a macro, so an image that is opened alone has none. */}
      {image.page !== undefined && (
        <div role="group" aria-label="Marks">
          {MARKS.map(({ flag, label, key }) => (
            <IconButton
              icon={flag}
              label={label}
              keys={key}
              isPressed={hasFlag(selected.value, flag)}
              isDisabled={!selected.value}
              onClick={() => toggleFlag(selected.value, flag)}
            />
          ))}
        </div>
      )}
      <div role="group" aria-label="Selection">
        <IconButton
          icon="duplicate"
          label="Duplicate"
          keys="Ctrl+D"
          isDisabled={!selected.value}
          onClick={() => duplicateSelected(image)}
        />
        <IconButton
          icon="split"
          label="Split"
          keys="Ctrl+/"
          isDisabled={!splittable(image)}
          onClick={() => (asksToSplit.value = !!splittable(image))}
        />
        <IconButton icon="remove" label="Delete" keys="Delete" isDisabled={!selected.value} onClick={removeSelected} />
      </div>
      <div role="group" aria-label="History">
        <IconButton icon="undo" label="Undo" keys="Ctrl+Z" isDisabled={!canUndo.value} onClick={undo} />
        <IconButton icon="redo" label="Redo" keys="Ctrl+Shift+Z" isDisabled={!canRedo.value} onClick={redo} />
      </div>
      <div role="group" aria-label="Zoom">
        <IconButton icon="minus" label="Zoom out" keys="−" onClick={() => zoomBy(1 / ZOOM_STEP)} />
        <button type="button" class="zoom" title="Actual size (1)" onClick={() => (chosenZoom.value = 1)}>
          {Math.round(zoom.value * 100)}%
        </button>
        <IconButton icon="plus" label="Zoom in" keys="+" onClick={() => zoomBy(ZOOM_STEP)} />
        <IconButton icon="fit" label="Fit to window" keys="0" onClick={() => (chosenZoom.value = undefined)} />
      </div>
    </div>
  )
}
