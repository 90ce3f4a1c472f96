/** The same draws for the same seed. */
export class Random {
  private state: number

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1)
  }

  /** From 0 to 1. */
  next(): number {
    this.state = Math.imul(this.state ^ (this.state >>> 15), 0x2c1b3c6d) + 0x6d2b79f5
    return ((this.state ^ (this.state >>> 13)) >>> 0) / 2 ** 32
  }

  readonly pick = <Item>(...items: Item[]): Item => items[Math.floor(this.next() * items.length)] as Item

  shuffle<Item>(items: readonly Item[]): Item[] {
    return items
      .map((item) => ({ item, rank: this.next() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item)
  }
}
