import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parseCompactForm } from './parse-compact-form'

describe('parseCompactForm', () => {
  it('reads the same label and regions from every spelling', async () => {
    const region = fc.array(fc.constantFrom('5', '5.5', '5%', '20px'), { minLength: 2, maxLength: 4 }).map(String)
    const spelling = fc.constantFrom('%s', '#%s', 'id=%s', 'id="%s"', "id='%s'")
    await fc.assert(
      fc.property(
        fc.stringMatching(/^hover-[a-z0-9_-]*$/),
        fc.array(region, { minLength: 1 }),
        spelling,
        fc.boolean(),
        (label, all, form, hasRole) => {
          const regions = all.join(';')
          const parsed = parseCompactForm(
            form.replace('%s', `${label};${regions}`) + (hasRole ? ',role=a' : ''),
            'hover',
          )
          expect(parsed).toMatchObject({ figure: { label }, regions })
          expect(parsed.otherAttributes.replace(/^,/, '')).toBe(hasRole ? 'role=a' : '')
        },
      ),
    )
  })

  it('claims no line without the prefix, and none without a semicolon', async () => {
    await fc.assert(
      fc.property(fc.string(), (text) => {
        expect(parseCompactForm(`${text.replaceAll('h', '')};1,1`, 'hover')).toBeUndefined()
        expect(parseCompactForm(`hover${text.replaceAll(';', '')}`, 'hover')).toBeUndefined()
      }),
    )
  })

  it('takes coordinates after the bare prefix for a region, not for an ID', () => {
    expect(parseCompactForm('hover;1,1;2,2', 'hover')).toMatchObject({ figure: { label: 'hover' }, regions: '1,1;2,2' })
  })
})
