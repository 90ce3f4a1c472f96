/** A place in the content. */
export interface Location {
  /** The host's own description of the file. Absent for the page itself. */
  file?: object
  /** The file's path, which is all that Asciidoctor has without Antora. */
  path?: string
  line?: number
  /** The include directive that brought the file in. */
  includedFrom?: Location
}
