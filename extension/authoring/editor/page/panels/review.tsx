import { useSignal } from '@preact/signals'
import { useRef } from 'preact/hooks'
import { count } from '../../../../base/text/phrases'
import { useReveal } from '../stage/use-reveal'
import type { Image } from '../state/files'
import { saved, work } from '../state/history'
import { itemOf } from '../state/items'
import { selected } from '../state/regions'
import { accept, followRetake, isLooking, oldImage, pending, reject, underReview } from '../state/suggestions'
import { isDoubtful } from '../work/region'

/** Offers to follow a retake, and then takes the writer through what was suggested. */
export function ReviewBar({ image }: { image: Image }) {
  const region = underReview.value
  const { isFollowed } = work.value
  const item = region && itemOf(region)
  return (
    <>
      {image.isStale && !isFollowed && (
        <div class="notice">
          <p>This image has changed since its regions were drawn. Move those that no longer fit, then confirm.</p>
          <LookButton label="Follow the retake" onClick={followRetake} />
        </div>
      )}
      {image.isStale && isFollowed && !region && (
        <div class="notice is-calm" role="status">
          <p>The review is done. Confirm and save to finish.</p>
        </div>
      )}
      {region && (
        <div class={isDoubtful(region) ? 'notice' : 'notice is-calm'} role="group" aria-label="Suggestions">
          <p aria-live="polite">
            <b>{item && !item.sentence ? `${item.number}. ${region.name}` : region.name}</b>
            {isDoubtful(region)
              ? ' may not fit. Move it, or accept it as it is.'
              : ': accept it, or move it first.'}{' '}
            <span class="remark">{count(pending.value.length, 'region')} to go</span>
          </p>
          <button type="button" class="primary" onClick={() => accept([region])}>
            Accept
          </button>
          <button type="button" class="plain" onClick={() => reject(region)}>
            Remove
          </button>
          <button type="button" class="plain" onClick={() => accept(pending.value)}>
            Accept all
          </button>
        </div>
      )}
    </>
  )
}

/** Looking takes a few seconds. */
export function LookButton({ label, onClick }: { label: string; onClick: () => Promise<void> }) {
  return (
    <button type="button" class="plain" aria-disabled={isLooking.value} onClick={() => void onClick()}>
      {isLooking.value ? 'Looking…' : label}
    </button>
  )
}

/** The image that the regions were drawn on, with the selected one marked. */
export function OldImagePanel() {
  const old = oldImage.value
  const scroller = useRef<HTMLElement>(null)
  const loaded = useSignal('')
  useReveal(scroller, [selected.value?.id, old, loaded.value])
  if (!old) return null
  if ('message' in old) return <p class="old-image is-missing remark">{old.message}</p>
  const name = saved.value.find(({ id }) => id === selected.value?.id)?.name
  return (
    <figure class="old-image" tabIndex={0} ref={scroller}>
      <figcaption class="remark">Before</figcaption>
      <div>
        <img
          src={old.url}
          alt="The screenshot as it was when its regions were drawn"
          onLoad={() => (loaded.value = old.url)}
        />
        {old.regions.flatMap((region) =>
          region.boxes.map(({ x, y, width, height }) => (
            <span
              class={region.name === name ? 'is-selected' : undefined}
              style={{ left: `${x}%`, top: `${y}%`, width: `${width}%`, height: `${height}%` }}
            />
          )),
        )}
      </div>
    </figure>
  )
}
