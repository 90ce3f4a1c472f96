import { describe, expect, it } from 'vitest'
import { foldText, slipsBetween } from './compare-text'

describe('foldText', () => {
  it('drops case, accents, spaces and punctuation', () => {
    expect(foldText('Créer un Nœud…')).toBe('creerunnœud')
  })

  it('gives characters that look alike the same form', () => {
    expect(foldText('L0g 1n')).toBe(foldText('Log In'))
    expect(foldText('Narne')).toBe(foldText('Name'))
  })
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

  it('does not match texts that have no letters or digits', () => {
    expect(slipsBetween('…', '…')).toBeUndefined()
  })
})
