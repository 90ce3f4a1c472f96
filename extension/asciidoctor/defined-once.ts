/**
 * Gives the definition of a processor the first time, and after that the processor which Asciidoctor made from it.
 * Antora has a registry for each page, and defining a processor anew makes Opal slower at everything for a while.
 */
export function definedOnce<Dsl>(define: (this: Dsl) => void): () => Dsl | ((this: Dsl) => void) {
  const made: Dsl[] = []
  return () =>
    made[0] ??
    function () {
      made.push(this)
      define.call(this)
    }
}
