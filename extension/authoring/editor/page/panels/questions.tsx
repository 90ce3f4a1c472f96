import { batch } from '@preact/signals'
import { count, quote } from '../../../../base/text/phrases'
import { questions } from '../state/files'
import { changeWork, disk, regions, work } from '../state/history'
import { items, titleOf } from '../state/items'
import { problem } from '../state/reports'
import type { Change } from '../work/changes'
import { goneItemOf, heirOf, keepMine, keepTheirs, theirsOf } from '../work/held-changes'
import { hasFlag, namedOf, type Region } from '../work/region'
import { focusStage } from './region-fields'

interface Wording {
  lead: string
  /** Both versions, where there are two. */
  versions?: { mine: string; theirs: string }
  answers?: { mine: string; theirs: string }
}

/** They are no dialog, since they may come up while the writer types or drags. */
export function Questions() {
  const all = questions.value
  const [first] = all
  if (!first) return null
  const { lead, versions, answers = { mine: 'Keep mine', theirs: 'Take the one on disk' } } = wordingOf(first)
  const button = (label: string, changes: readonly Change[], keep: typeof keepMine) => (
    <button type="button" class="plain" onClick={() => answer(changes, keep)}>
      {label}
    </button>
  )
  return (
    <div class="notice question" role="group" aria-label="Question">
      <p aria-live="polite">
        {lead} {all.length > 1 && <span class="remark">{count(all.length, 'question')} to go</span>}
      </p>
      {versions && (
        <dl>
          <dt>Yours</dt>
          <dd>{versions.mine}</dd>
          <dt>On disk</dt>
          <dd>{versions.theirs}</dd>
        </dl>
      )}
      <div>
        {button(answers.mine, [first], keepMine)}
        {button(answers.theirs, [first], keepTheirs)}
        {all.length > 1 && button('Keep all of mine', all, keepMine)}
        {all.length > 1 && button('Take all from disk', all, keepTheirs)}
      </div>
    </div>
  )
}

function answer(changes: readonly Change[], keep: typeof keepMine): void {
  batch(() => {
    changeWork(changes.reduce((so, change) => keep(so, change, disk.value), work.value))
    problem.value = undefined
  })
  // The next question has its buttons in the same place, and a second key press is not meant for it.
  focusStage()
}

function wordingOf(change: Change): Wording {
  const theirs = theirsOf(change, regions.value)
  const name = quote(theirs?.name ?? change.before?.name ?? '')
  const both = (lead: string, mine: string, now = 'deleted') => ({ lead, versions: { mine, theirs: now } })
  switch (change.kind) {
    case 'name':
      return both(`You have renamed a region, and it has changed on disk too.`, change.after.name, theirs?.name)
    case 'remove':
      return both(`You have deleted ${name}, but on disk it has changed or has a new use.`, 'deleted', describe(theirs))
    case 'order': {
      const namesOf = (ids: readonly number[]) =>
        ids.flatMap((id) => regions.value.find((it) => it.id === id)?.name ?? [])
      const now = namedOf(regions.value).map((region) => region.name)
      return both('The order of the regions has changed on disk too.', namesOf(change.to).join(', '), now.join(', '))
    }
    case 'flag': {
      const { flag, after } = change
      const rival = regions.value.find((it) => it.id !== after.id && flag === 'crop' && hasFlag(it, flag))
      if (rival) return both('The crop has changed on disk too.', after.name, rival.name)
      return both(
        `You have added ${quote(flag)} to ${quote(after.name)}, which is gone from the disk.`,
        describe(after),
      )
    }
    case 'tie':
      return wordingOfTie(change, theirs)
    default:
      return both(`The region ${name} has changed on disk too. Yours is dashed.`, change.after.region, theirs?.region)
  }
}

function wordingOfTie(change: Change & { kind: 'tie' }, theirs: Region | undefined): Wording {
  const item = items.value.find(({ key }) => key === change.key)
  const mine = describe(change.after)
  if (item) {
    const lead = `The region of ${titleOf(item)}, ${quote(item.text)}, has changed on disk too.`
    return { lead, versions: { mine, theirs: describe(theirs) } }
  }
  const heir = heirOf(change, disk.value)
  const gone = `You gave ${mine} to ${quote(goneItemOf(change, disk.value)?.text ?? '')}`
  const drop = disk.value.stored.some(({ id }) => id === change.after?.id) ? 'Forget that' : 'Delete the region'
  if (heir)
    return {
      lead: `${gone}. The page now says ${quote(heir.text)} there.`,
      answers: { mine: 'Use it for that item', theirs: drop },
    }
  return {
    lead: `${gone}, and that item cannot be found on the page any more.`,
    answers: { mine: 'Keep the region', theirs: drop },
  }
}

function describe(region: Region | undefined): string {
  if (!region) return 'no region'
  return region.isTyped ? region.region : `${region.name} (${region.region})`
}
