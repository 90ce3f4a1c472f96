import { describe, expect, it } from 'vitest'
import { box, button, draw, text } from '../../../../test/support/drawings'
import { findControls } from './find-controls'

const SAVE = box(10, 10, 90, 28)
const INBOX = box(120, 10, 90, 28)
const image = draw(230, 110, [
  button('Save all', SAVE),
  button('Inbox (12)', INBOX),
  text('Delete', 14, 65),
  text('Delete', 124, 65),
  text('Reports', 14, 95),
])
const sightings = await findControls(image, ['Save All', 'Inbox', 'Delete', 'Cancel', 'Save', 'Report'])

describe('findControls', () => {
  it('finds the button that has a label, whatever its case', () => {
    expect(sightings.get('Save All')).toMatchObject(SAVE)
  })

  it('ignores a count after a label', () => {
    expect(sightings.get('Inbox')).toMatchObject(INBOX)
  })

  it('says that a label is repeated, and does not pick one', () => {
    expect(sightings.get('Delete')).toBe('repeated')
  })

  it('says that a label is absent', () => {
    expect(sightings.get('Cancel')).toBe('absent')
  })

  it('does not match the start of a longer label', () => {
    expect(sightings.get('Save')).toBe('absent')
    expect(sightings.get('Report')).toBe('absent')
  })
})
