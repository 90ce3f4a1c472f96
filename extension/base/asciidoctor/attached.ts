/**
 * Like a WeakMap, but keeps each value on its owner. V8's quick collections take a WeakMap's values for alive, so one
 * that refers to its document would keep every page's tree until a full collection.
 */
export class Attached<Owner extends object, Value> {
  private readonly key = Symbol()

  get(owner: Owner): Value | undefined {
    return (owner as Record<symbol, Value | undefined>)[this.key]
  }

  set(owner: Owner, value: Value): void {
    ;(owner as Record<symbol, Value>)[this.key] = value
  }
}
