import { describe, expect, it } from 'vitest'
import { foldText, isReadable, slipsBetween } from './compare-text'

describe('foldText', () => {
  it('drops case, accents, spaces and punctuation', () => {
    expect(foldText('Créer un Nœud…')).toBe('creerunnoeud')
  })

  it('gives characters that look alike the same form', () => {
    expect(foldText('L0g 1n')).toBe(foldText('Log In'))
    expect(foldText('Narne')).toBe(foldText('Name'))
  })
})

it('isReadable knows Latin and Chinese, and no other script', () => {
  expect(['Größe (µs)', '保存', 'Сохранить', 'ファイル'].map(isReadable)).toEqual([true, true, false, false])
})

describe('slipsBetween', () => {
  it('forgives one slip in eight letters, and none in seven', () => {
    expect(slipsBetween('Settings', 'Settinqs')).toBe(1)
    expect(slipsBetween('Setting', 'Settinq')).toBeUndefined()
  })

  it('does not forgive a different digit', () => {
    expect(slipsBetween('Cluster member 2', 'Cluster member 2')).toBe(0)
    expect(slipsBetween('Cluster member 2', 'Cluster member 3')).toBeUndefined()
  })

  it.each([
    ['Import configuration', 'Export configuration'],
    ['Install package now', 'Uninstall package now'],
    ['Increase font size', 'Decrease font size'],
    ['Connect to server 10', 'Connect to server 11'],
    ['Connect to server 1', 'Connect to server 11'],
    ['Delete the selected item', 'Delete the selected items'],
  ])('never takes "%s" for "%s"', (a, b) => {
    expect([slipsBetween(a, b), slipsBetween(b, a)]).toEqual([undefined, undefined])
  })

  it('forgives a double letter that is read as one', () => {
    expect(slipsBetween('Account settings', 'Acount settings')).toBe(1)
  })

  it('does not match texts that have no letters or digits', () => {
    expect(slipsBetween('…', '…')).toBeUndefined()
  })
})
