import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { findImports } from './find-imports'

const typedIn = (source) => findImports(source).map(({ target, start, end }) => [target, source.slice(start, end)])

describe('findImports', () => {
  it.each([
    ['...@styles', 'styles', 'styles'],
    ['a: @../shared/people.d2 # them', '../shared/people', '../shared/people.d2'],
    ['a: @people.managers', 'people', 'people'],
    [
      'a: { ...@2.0@guide:ROOT:partial$my styles.D2.dark }',
      '2.0@guide:ROOT:partial$my styles',
      '2.0@guide:ROOT:partial$my styles.D2',
    ],
    ['a: @"schema-v0.1.2".tables', 'schema-v0.1.2', '"schema-v0.1.2"'],
    ["it's: [@Größe]", 'Größe', 'Größe'],
  ])('reads %s', (source, target, typed) => {
    expect(typedIn(source)).toEqual([[target, typed]])
  })

  it('finds each import among comments, strings and blocks that look like one', async () => {
    const decoy = fc.constantFrom(
      '# a: @no',
      '"""\n...@no\n"""',
      'a: "b: @no"',
      "a: 'b: @no'",
      String.raw`a: "\": @no"`,
      'a: |md\nb: @no\n|',
      'a: |`ts\nb | c: @no\n`|',
      'a: ||go\nb | c: @no\n||',
      'a -> b: me@example.org',
      "a: it's",
    )
    const real = fc.constantFrom('...@yes', 'a: @yes', 'a.b: @"yes"', 'a: {...@yes.key}')
    await fc.assert(
      fc.property(fc.array(fc.oneof(decoy, real)), (lines) => {
        const expected = lines.filter((line) => line.includes('yes')).map(() => 'yes')
        expect(findImports(lines.join('\n')).map(({ target }) => target)).toEqual(expected)
      }),
    )
  })
})
