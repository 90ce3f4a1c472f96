import { create } from '../page/create'
import { translate } from '../page/translate'

export interface VersionChoice {
  element: HTMLElement
  /** The key of the component version to show results in. */
  readonly chosen: string
  offer(versions: ReadonlyMap<string, string>): void
}

/** Lets the reader see the results in another version than `home`. It shows only while there is a choice. */
export function createVersionChoice(home: string, onChange: () => void): VersionChoice {
  const select = create('select')
  const element = create('label', { className: 'search-versions', hidden: true }, translate('versions'), select)
  let chosen = home
  select.addEventListener('change', () => {
    chosen = select.value
    onChange()
  })
  return {
    element,
    get chosen() {
      return chosen
    },
    offer(versions) {
      element.hidden = versions.size === 0
      select.replaceChildren(...Array.from(versions, ([key, name]) => new Option(name, key)))
      select.value = chosen
    },
  }
}
