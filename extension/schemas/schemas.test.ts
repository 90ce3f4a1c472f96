import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import regionsSchema from './regions.schema.json'
import settingsSchema from './settings.schema.json'
import { whyNotAName } from '../regions/grammar/parse-part'
import { DEFAULT_SETTINGS, FEATURES, optionsOf } from '../settings/options'
import { readPlaybookConfig } from '../settings/read-config'

const ajv = new Ajv({ strictTypes: false })

describe('the schema of regions files', () => {
  const isValid = ajv.compile(regionsSchema)

  it('takes the version 1 file, and not another version or key', () => {
    const file = parse(readFileSync(new URL('../../test/fixtures/regions/version-1.yml', import.meta.url), 'utf8'), {
      stringKeys: true,
    })
    expect([file, { ...file, version: 2 }, { ...file, region: {} }].map((it) => isValid(it))).toEqual([
      true,
      false,
      false,
    ])
  })

  it('takes the names that the reader takes', async () => {
    await fc.assert(
      fc.property(fc.string({ maxLength: 4, unit: fc.constantFrom(...'aé1 ,;(+"[<->.') }), (name) => {
        expect(isValid({ version: 1, regions: { [name]: '1,1' } })).toBe(!whyNotAName(name))
      }),
    )
  })
})

describe('the schema of settings', () => {
  const isValid = ajv.compile(settingsSchema)
  const isRead = (config) => {
    try {
      return Boolean(readPlaybookConfig(config))
    } catch {
      return false
    }
  }
  const VALUES = [
    true,
    'auto',
    'never',
    'png',
    'a b',
    '1a',
    'a-b_',
    15,
    16,
    1.5,
    16384,
    [],
    ['avif'],
    ['png'],
    [480],
    {},
  ]

  it.each(FEATURES)('has the keys and defaults of %s, and takes the values that the build takes', (feature) => {
    const keys = Object.keys(optionsOf(feature))
    const defaults = Object.entries(settingsSchema.definitions[feature].properties).map(([key, it]) => [
      key,
      it.default,
    ])
    expect({ ...Object.fromEntries(defaults), enabled: true }).toEqual(DEFAULT_SETTINGS[feature])
    for (const value of [...VALUES, ...[...keys, 'other'].flatMap((key) => VALUES.map((it) => ({ [key]: it })))]) {
      const layer = { [feature]: value }
      for (const config of [layer, { components: [{ name: 'a', ...layer }] }]) {
        expect(isValid(config), JSON.stringify(config)).toBe(isRead(config))
      }
    }
  })

  it('takes the captions that the build takes', () => {
    const values = [...VALUES, 'page', 'component', null]
    for (const captions of [...values, ...values.flatMap((it) => [{ numbers: it }, { other: it }])])
      for (const config of [{ captions }, { components: [{ name: 'a', captions }] }])
        expect(isValid(config), JSON.stringify(config)).toBe(isRead(config))
  })

  it('finds our settings in a playbook and in an antora.yml', () => {
    const files = (hotspots) => [
      {
        content: {},
        antora: { extensions: ['other', { require: 'other', any: 1 }, { require: 'antora-figures', hotspots }] },
      },
      { name: 'guide', ext: { figures: { hotspots } } },
    ]
    expect([...files(false), ...files({ marker: 1 })].map((it) => isValid(it))).toEqual([true, true, false, false])
  })
})
