// The commands that release 0.2 added. A later release may print more lines, and write more keys.
import { createHash } from 'node:crypto'
import { readFileSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import sharp from 'sharp'
import { beforeAll, describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { launchChromium } from '../../scripts/chromium'
import { useBrowser } from '../support/browser'
import { commitAll, git, runCommand } from '../support/command'
import { disc, errorOf, inPixels, shootDialog } from '../support/dialogs'
import { openEditor } from '../support/editor'
import { installSample, sampleOf } from '../support/release'
import { scratchDirectory, writeFiles } from '../support/site'

const open = useBrowser()
const PAGES = 'manual/modules/ROOT/pages'
const IMAGES = 'manual/modules/ROOT/images'

/** In pixels. It is far less than the distance between two controls, and leaves room for a closer or looser fit. */
const TOLERANCE = 8
const DISCS = { account: { x: 340, y: 75 }, tools: { x: 220, y: 24 }, actions: { x: 320, y: 190 } }

let plain, painted, retaken
beforeAll(async () => {
  const browser = await launchChromium()
  const controls = { fields: ['Name', 'Server'], buttons: ['Save all', 'Delete', 'Help'] }
  const discs = Object.values(DISCS).map(({ x, y }, index) => disc(index + 1, x, y))
  plain = await shootDialog(browser, controls)
  painted = await shootDialog(browser, { ...controls, painted: discs.join('') })
  retaken = await shootDialog(browser, { fields: ['Server', 'Name'], buttons: ['Help', 'Save all'], left: 60 })
  await browser.close()
})

const sha256Of = (contents) => createHash('sha256').update(contents).digest('hex')
const linesOf = ({ stdout }) => stdout.split('\n')
const lineThatStarts = (text) => expect.toSatisfy((line) => line.startsWith(text), `starts with ${text}`)
const frozen = (path) => readFileSync(join(sampleOf('0.2'), path), 'utf8')

describe('adopt', () => {
  const NAMED = [`${PAGES}/named.adoc`, `${IMAGES}/named.png.regions.yml`]
  const PAINTED = [`${PAGES}/painted.adoc`, `${IMAGES}/painted.png.regions.yml`]
  let directory, dryRun, afterDryRun, run
  const read = (path) => readFileSync(join(directory, path), 'utf8')
  const slotsOf = (page) =>
    Array.from(read(`${PAGES}/${page}.adoc`).matchAll(/^\[hotspots="(.*)"\]$/gm), ([, slots]) =>
      slots.split(';').map((slot) => slot.trim()),
    )
  const regionsOf = (page) => {
    const { regions } = parse(read(`${IMAGES}/${page}.png.regions.yml`))
    return slotsOf(page).flatMap((slots) => slots.map((name) => regions[name]))
  }
  const distanceOf = (region, { x, y }) => {
    const [centreX, centreY] = /circle\((\d+)px,(\d+)px/.exec(region).slice(1)
    return Math.hypot(centreX - x, centreY - y)
  }

  beforeAll(() => {
    directory = installSample('0.2')
    writeFiles(join(directory, IMAGES), {
      'painted.png': painted.png,
      'pieces.png': painted.png,
      'named.png': plain.png,
      'before.png': plain.png,
    })
    dryRun = runCommand(directory, 'adopt', NAMED[0])
    afterDryRun = NAMED.map(read)
    run = runCommand(directory, 'adopt', '--write', 'manual')
  })

  it('without --write exits with 0', () => {
    expect(dryRun.status).toBe(0)
  })

  it('without --write says what it would do for a page', () => {
    expect(linesOf(dryRun)).toContainEqual(lineThatStarts(`${NAMED[0]}:4: named.png: 2 of 3 items, by named controls`))
  })

  it('without --write changes no file', () => {
    expect(afterDryRun).toEqual(NAMED.map(frozen))
  })

  it('with --write exits with 0, though it leaves an item alone', () => {
    expect(run.status).toBe(0)
  })

  it.each([
    `${PAGES}/painted.adoc:3: painted.png: 3 of 3 items, by painted numbers`,
    `${PAGES}/named.adoc:4: named.png: 2 of 3 items, by named controls`,
    `${PAGES}/before.adoc:7: before.png: 2 of 2 items, by named controls`,
    `Review the result with: npx antora-figures edit ${PAGES}`,
  ])('with --write prints "%s" for a folder', (line) => {
    expect(linesOf(run)).toContainEqual(lineThatStarts(line))
  })

  it('says why it leaves an item alone', () => {
    expect(run.stdout).toMatch(/^ {2}".*" is left alone: "Help" shows more than once/m)
  })

  it('counts the figures and items in its summary', () => {
    expect(run.stdout).toMatch(/\b4 adopted with 10 items\b/)
  })

  it.each(['painted', 'named'])('adds one hotspots= line to the page %s, and changes nothing else', (page) => {
    const path = `${PAGES}/${page}.adoc`
    expect(read(path).split(/^\[hotspots=".*"\]\n(?=\. |\|===)/m)).toEqual(frozen(path).split(/(?<=\[A dialog\]\n\n)/))
  })

  it('gives figure= to a list that stands before its image', () => {
    expect(read(`${PAGES}/before.adoc`)).toMatch(/^\[.*figure="?before\.png.*\]\n\. The/m)
  })

  it('gives each piece of a list a line of its own', () => {
    expect(slotsOf('pieces').map((slots) => slots.length)).toEqual([2, 1])
  })

  it.each([
    ['painted', 0, 'account'],
    ['painted', 1, 'tools'],
    ['painted', 2, 'actions'],
    ['pieces', 0, 'tools'],
    ['pieces', 1, 'account'],
    ['pieces', 2, 'actions'],
  ])('on the page %s ties slot %i to the number that is painted for %s', (page, slot, name) => {
    expect(distanceOf(regionsOf(page)[slot], DISCS[name])).toBeLessThan(TOLERANCE)
  })

  it('ends the region of a painted number in "at none"', () => {
    expect(regionsOf('painted')).toEqual(Array(3).fill(expect.stringMatching(/ at none$/)))
  })

  it.each([
    [0, 'save-all'],
    [2, 'delete'],
  ])('ties row %i to the control %s that it names', (slot, control) => {
    expect(errorOf(regionsOf('named')[slot], plain.boxes[control])).toBeLessThan(TOLERANCE)
  })

  it('leaves the slot of a row empty if its name shows twice', () => {
    expect(slotsOf('named')[0][1]).toBe('')
  })

  it('replaces no region', () => {
    expect(read(NAMED[1])).toContain('  delete: 1,1 # Drawn by hand\n')
  })

  it('records the image in a regions file of version 1', () => {
    expect(parse(read(PAINTED[1]))).toMatchObject({
      version: 1,
      image: { width: 420, height: 240, sha256: sha256Of(painted.png) },
    })
  })

  it('changes nothing on a second run', () => {
    const before = [...NAMED, ...PAINTED].map(read)
    expect(runCommand(directory, 'adopt', '--write', 'manual').status).toBe(0)
    expect([...NAMED, ...PAINTED].map(read)).toEqual(before)
  })
})

describe('follow', () => {
  const FILE = 'images/shot.png.regions.yml'
  const MARKER = { x: 260, y: 80 }
  const storedIn = (directory, path = FILE) => readFileSync(join(directory, path), 'utf8')
  const regionsFile = () => `version: 1
image: { width: 420, height: 240, sha256: ${sha256Of(plain.png)} }
regions:
  name: ${inPixels(plain.boxes.name)} at ${MARKER.x}px,${MARKER.y}px
  save: ${inPixels(plain.boxes['save-all'])} at bottom
  delete: ${inPixels(plain.boxes.delete)}
`

  /** A repository in which `image` has replaced the file that was committed. */
  function replaced(committed, image) {
    const directory = scratchDirectory()
    writeFiles(directory, { 'images/shot.png': committed, [FILE]: regionsFile() })
    git(directory, 'init', '--quiet')
    commitAll(directory)
    writeFiles(directory, { 'images/shot.png': image })
    return directory
  }

  describe('with --write, after a retake that moves two controls and drops one,', () => {
    let run, stored
    beforeAll(() => {
      const directory = replaced(plain.png, retaken.png)
      run = runCommand(directory, 'follow', '--write', 'images')
      stored = parse(storedIn(directory))
    })

    it('exits with 1', () => {
      expect(run.status).toBe(1)
    })

    it('prints what it found, and what to review', () => {
      expect(linesOf(run)).toContainEqual(lineThatStarts('images/shot.png: found 2 of 3 regions; to review: delete'))
    })

    it.each([
      ['name', 'name'],
      ['save', 'save-all'],
    ])('moves the region %s to its control', (name, control) => {
      expect(errorOf(stored.regions[name], retaken.boxes[control])).toBeLessThan(TOLERANCE)
    })

    it('takes an at point along', () => {
      const [x, y] = / at (\d+)px,(\d+)px$/.exec(stored.regions.name).slice(1)
      const movedTo = (axis) => MARKER[axis] + retaken.boxes.name[axis] - plain.boxes.name[axis]
      expect(Math.hypot(x - movedTo('x'), y - movedTo('y'))).toBeLessThan(TOLERANCE)
    })

    it('keeps an at side', () => {
      expect(stored.regions.save).toMatch(/ at bottom$/)
    })

    it('keeps the region that it did not find', () => {
      expect(stored.regions).toHaveProperty('delete')
    })

    it('lists that region under review', () => {
      expect(stored.review).toEqual(['delete'])
    })

    it('records the new image', () => {
      expect(stored.image).toMatchObject({ width: 420, height: 240, sha256: sha256Of(retaken.png) })
    })
  })

  // Such an image is stale, and yet no text has to be read, which keeps these runs short.
  describe('for an image with new bytes and the same pixels', () => {
    const FOUND = lineThatStarts('images/shot.png: found 3 of 3 regions')
    let recompressed
    beforeAll(async () => void (recompressed = await sharp(plain.png).png({ compressionLevel: 1 }).toBuffer()))

    it('without --write only says what it would do, and exits with 1, since the file stays stale', () => {
      const directory = replaced(plain.png, recompressed)
      const run = runCommand(directory, 'follow', 'images/shot.png')
      expect(linesOf(run)).toContainEqual(FOUND)
      expect(run.status).toBe(1)
      expect(storedIn(directory)).toBe(regionsFile())
    })

    it('takes the old image from git under a former name, and exits with 0', () => {
      const directory = replaced(plain.png, recompressed)
      renameSync(join(directory, 'images/shot.png'), join(directory, 'images/new.png'))
      renameSync(join(directory, FILE), join(directory, 'images/new.png.regions.yml'))
      commitAll(directory)
      expect(runCommand(directory, 'follow', '--write', 'images/new.png').status).toBe(0)
      expect(parse(storedIn(directory, 'images/new.png.regions.yml')).image.sha256).toBe(sha256Of(recompressed))
    })

    it('takes the old image from Git LFS', () => {
      const hash = sha256Of(plain.png)
      const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${hash}\nsize ${plain.png.length}\n`
      const directory = replaced(pointer, recompressed)
      writeFiles(directory, { [`.git/lfs/objects/${hash.slice(0, 2)}/${hash.slice(2, 4)}/${hash}`]: plain.png })
      expect(linesOf(runCommand(directory, 'follow', '--write', 'images'))).toContainEqual(FOUND)
    })

    it('asks for --from and exits with 1 if git does not have the old image', () => {
      const directory = replaced(retaken.png, recompressed)
      const run = runCommand(directory, 'follow', '--write', 'images')
      expect(run.stdout).toMatch(/^images\/shot\.png: .*--from OLD-IMAGE/m)
      expect(run.status).toBe(1)
      expect(storedIn(directory)).toBe(regionsFile())
    })

    it('takes the old image from --from', () => {
      const directory = replaced(retaken.png, recompressed)
      writeFiles(directory, { 'old.png': plain.png })
      const run = runCommand(directory, 'follow', '--write', '--from', 'old.png', 'images/shot.png')
      expect(linesOf(run)).toContainEqual(FOUND)
      expect(run.status).toBe(0)
      expect(parse(storedIn(directory)).image.sha256).toBe(sha256Of(recompressed))
    })
  })
})

describe('the command', () => {
  const STORED = 'guide/modules/ROOT/images'
  let directory
  beforeAll(() => void (directory = installSample('0.2')))

  it.each([
    [['check', `${STORED}/settled.svg`], 0],
    [['check', `${STORED}/stored.svg`], 1],
    [['follow', `${STORED}/settled.svg`], 0],
    [['follow', `${STORED}/doubted.png`], 1],
    [['follow', 'nowhere'], 2],
    [['follow', '--from', 'nowhere.png', `${STORED}/settled.svg`], 2],
    [['adopt', 'nowhere'], 2],
  ])('%j exits with %i', (parameters, status) => {
    expect(runCommand(directory, ...parameters).status).toBe(status)
  })

  it('check prints a region to review with its file and line, and exits with 1', () => {
    const run = runCommand(directory, 'check', `${STORED}/doubted.png`)
    expect(linesOf(run)).toContainEqual(
      lineThatStarts(`${STORED}/doubted.png.regions.yml:5: the region "logo" may no longer fit doubted.png`),
    )
    expect(run.status).toBe(1)
  })
})

describe('edit on a page', () => {
  async function drawAndSave(source, ...rectangles) {
    const site = { pages: { index: source }, images: { 'painted.png': painted.png, 'before.png': plain.png } }
    const editor = await openEditor(open, site, { path: 'pages/index.adoc' })
    for (const rectangle of rectangles) await (rectangle ? editor.drag(rectangle) : editor.press('PageDown'))
    await editor.save()
    return editor
  }

  it('names each region after its item, skips one with Page Down, and saves one line and the regions', async () => {
    const source = frozen(`${PAGES}/painted.adoc`)
    const { read } = await drawAndSave(source, [260, 100, 300, 120], undefined, [340, 130, 400, 160])
    expect(read('pages/index.adoc')).toBe(source.replace('. The', '[hotspots="account; ; actions"]\n. The'))
    expect(parse(read('images/painted.png.regions.yml')).regions).toEqual({
      account: '260px,100px,40px,20px',
      actions: '340px,130px,60px,30px',
    })
  })

  it('gives figure= to a list that stands before its image', async () => {
    const { read } = await drawAndSave(frozen(`${PAGES}/before.adoc`), [260, 100, 300, 120], [340, 130, 400, 160])
    const [line] = /^\[.*hotspots=.*\]$/m.exec(read('pages/index.adoc'))
    expect(line).toContain('hotspots="name; save-all"')
    expect(line).toMatch(/figure="?before\.png/)
  })
})
