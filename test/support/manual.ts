import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { configureLogger } from '@antora/logger'
import { readPlaybook } from '../../extension/authoring/content/read-playbook'
import { Scope } from '../../extension/authoring/content/scope'
import { listImages } from '../../extension/authoring/editor/server/list-images'
import { openImage } from '../../extension/authoring/editor/server/open-image'
import { saveEdit } from '../../extension/authoring/editor/server/save-edit'
import { Workspace } from '../../extension/authoring/editor/server/workspace'
import { writeSite } from './site'

export const MODULE = 'guide/modules/ROOT'

/** The editor's side of the disk, started on `path` in a new site. `prepare` may change the site first. */
export async function openManual(site, { path = 'guide', hasPlaybook = false, prepare } = {}) {
  const directory = writeSite(site)
  prepare?.(directory)
  // A build in this process leaves Antora's logger closed.
  configureLogger({ level: 'silent' })
  const playbook = hasPlaybook ? await readPlaybook(join(directory, 'playbook.json')) : undefined
  const workspace = new Workspace(new Scope([join(directory, path)], playbook))
  const open = (page = '') => {
    const listed = listImages(workspace).images.find((image) => (image.page ?? '').endsWith(page))
    return openImage(workspace, listed)
  }
  return {
    directory,
    workspace,
    open,
    read: (file) => readFileSync(join(directory, MODULE, file), 'utf8'),
    /** Gives each of the figure's items a region of its own, unless `edit` says otherwise. */
    save(opened = open(), edit = {}) {
      const slots = opened.items.map(({ group }, index) => (group === 0 ? `r${index}` : ''))
      const regions = slots.filter(Boolean).map((name) => ({ name, region: '1,1' }))
      return saveEdit(workspace, opened, { regions, slots, revision: opened.revision, ...edit })
    },
  }
}
