import { IconButton } from '../icon-button'
import { image, listing, open, problem } from '../state/files'
import { ReviewBar } from './review'

export function Notices() {
  const [opened, trouble] = [image.value, problem.value]
  const reload = (label: string) =>
    opened && (
      <button type="button" class="plain" onClick={() => void open(opened, { keepsHistory: !opened.fault })}>
        {label}
      </button>
    )
  return (
    <>
      {trouble && (
        <div class="notice is-fault" role="alert">
          <p>{trouble.message}</p>
          {trouble.isConflict && reload('Load from disk')}
          <IconButton icon="close" label="Dismiss" onClick={() => (problem.value = undefined)} />
        </div>
      )}
      {listing.value?.remarks.slice(0, 3).map((remark) => (
        <div class="notice">
          <p>{remark}</p>
        </div>
      ))}
      {opened?.fault && (
        <div class="notice is-fault" role="alert">
          <p>
            The regions file cannot be read, so it is left as it is. Line {opened.fault.line}: {opened.fault.message}.
          </p>
          {reload('Try again')}
        </div>
      )}
      {opened?.remarks.slice(0, 3).map(({ line, message }) => (
        <div class="notice is-fault">
          <p>
            Line {line} of the regions file: {message}
          </p>
        </div>
      ))}
      {opened && !opened.fault && <ReviewBar image={opened} />}
    </>
  )
}
