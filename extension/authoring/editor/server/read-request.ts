import * as v from '../../../base/schema'
import { FLAGS } from '../messages'
import { HttpError } from './http-error'

const TEXT = v.pipe(v.string(), v.trim(), v.normalize())
const LINES = v.array(v.string())

export const EDIT = v.object({
  regions: v.array(
    v.object({
      name: TEXT,
      region: TEXT,
      formerName: v.optional(v.string()),
      isDoubtful: v.optional(v.boolean()),
      flags: v.optional(v.array(v.picklist(FLAGS))),
    }),
  ),
  slots: v.optional(v.array(v.pipe(TEXT, v.regex(/^.*$/)))),
  revision: v.object({
    image: v.pipe(v.string(), v.hexadecimal()),
    regionsFile: v.nullable(v.string()),
    sources: v.optional(v.record(v.string(), v.string())),
    items: v.optional(v.string()),
  }),
  group: v.optional(v.number()),
  accepted: v.optional(v.object({ renamed: LINES, orphaned: LINES, reshaped: LINES, painted: v.optional(LINES) })),
})

export const TRACES = v.object({ surroundings: LINES, image: v.string() })

/** The ID names a file. */
export const DRAFT = v.object({
  id: v.pipe(v.string(), v.uuid()),
  traces: TRACES,
  work: v.optional(v.unknown()),
})

export function readRequest<Schema extends v.GenericSchema>(schema: Schema, body: string): v.InferOutput<Schema> {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), schema), body)
  if (!parsed.success) throw new HttpError(400, `The request is malformed: ${parsed.issues[0].message}`)
  return parsed.output
}
