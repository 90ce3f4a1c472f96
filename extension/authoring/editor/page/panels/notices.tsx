import type { ComponentChildren } from 'preact'
import { queryOf } from '../../address'
import { IconButton } from '../icon-button'
import { draftFault, isRestored } from '../state/drafts'
import { editOf, image, isDirty, listing } from '../state/files'
import { disk, moveOnto, regions } from '../state/history'
import { items, titleOf } from '../state/items'
import { discard } from '../state/open'
import { isStopped, obstacle, problem, report, status } from '../state/reports'
import { takeIn } from '../state/take-in'
import { withLinesKept } from '../work/disk'
import { slotOf } from '../work/region'
import { nameOf } from './image-list'
import { Questions } from './questions'
import { ReviewBar } from './review'

export function Notices() {
  const opened = image.value
  if (isStopped.value) return <StoppedNotice />
  const hasFollowedItems = items.value.some(
    ({ key, slot, meant }) => meant !== slot && slotOf(key, regions.value) !== slot,
  )
  return (
    <>
      {problem.value && (
        <Notice isFault text={problem.value}>
          <IconButton icon="close" label="Dismiss" onClick={() => (problem.value = undefined)} />
        </Notice>
      )}
      {obstacle.value && (
        <Notice isFault text={`${obstacle.value.message}${isDirty.value ? ' Your unsaved work is kept.' : ''}`}>
          {obstacle.value.elsewhere?.map((address) => (
            <button
              type="button"
              class="plain"
              key={queryOf(address)}
              title={address.page}
              onClick={() => void takeIn(address)}
            >
              {address.page === undefined ? 'Go on with the image alone' : `Go on in ${nameOf(address.page)}`}
            </button>
          ))}
        </Notice>
      )}
      {draftFault.value && isDirty.value && (
        <Notice text={`Your work will not outlive this tab until you save it, since ${draftFault.value}`} />
      )}
      {listing.value?.remarks.slice(0, 3).map((remark) => (
        <Notice text={remark} />
      ))}
      {opened?.fault && (
        <Notice
          isFault
          text={`The regions file cannot be read, so it is left as it is. Line ${opened.fault.line}: ${opened.fault.message}.`}
        />
      )}
      {opened?.remarks.slice(0, 3).map(({ line, message }) => (
        <Notice isFault text={`Line ${line} of the regions file: ${message}`} />
      ))}
      {isRestored.value && isDirty.value && (
        <Notice text="Your unsaved work on this figure is back.">
          <button type="button" class="plain" onClick={discard}>
            Discard it
          </button>
          <IconButton icon="close" label="Dismiss" onClick={() => (isRestored.value = false)} />
        </Notice>
      )}
      {hasFollowedItems && (
        <Notice text="Items have moved, but their hotspots= line has not. Each region has stayed with its item. Save to correct the line.">
          <button type="button" class="plain" onClick={() => moveOnto(withLinesKept(disk.value))}>
            Keep the line as it is
          </button>
        </Notice>
      )}
      <Questions />
      {opened && !opened.fault && <ReviewBar image={opened} />}
    </>
  )
}

function Notice({ text, isFault, children }: { text: string; isFault?: boolean; children?: ComponentChildren }) {
  return (
    <div class={isFault ? 'notice is-fault' : 'notice'} role={isFault ? 'alert' : 'note'}>
      <p>{text}</p>
      {children}
    </div>
  )
}

function StoppedNotice() {
  const isCopied = status.value === 'Copied.'
  const fate = draftFault.value
    ? 'Your last change may not have been kept, so copy your work.'
    : 'Your unsaved work is kept, and is offered when you start it again.'
  return (
    <Notice isFault text={`The edit command has stopped. ${isDirty.value ? fate : 'Start it again to go on.'}`}>
      {isDirty.value && (
        <button type="button" class="plain" onClick={() => void copyWork().catch(report)}>
          {isCopied ? 'Copied' : 'Copy my work'}
        </button>
      )}
    </Notice>
  )
}

/** As the lines of a regions file, and what each item is to have. */
async function copyWork(): Promise<void> {
  const edit = editOf(regions.value)
  const named = edit.regions.map(({ name, region }) => `  ${name}: ${region}`)
  const ties = items.value.flatMap((item, at) => (edit.slots?.[at] ? `# ${titleOf(item)}: ${edit.slots[at]}` : []))
  await navigator.clipboard.writeText(['regions:', ...named, ...ties, ''].join('\n'))
  status.value = 'Copied.'
}
