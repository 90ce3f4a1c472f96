/**
 * Replaces a method of one of a document's objects. V8 takes a function that is written straight into a property for
 * long-lived, and it would keep the page's whole tree until a full collection. One that is passed here is not.
 */
export function override<Owner, Name extends keyof Owner>(owner: Owner, name: Name, method: Owner[Name]): void {
  owner[name] = method
}
