/** A request that is refused. The page shows its message. */
export class HttpError extends Error {
  constructor(
    readonly status: 400 | 403 | 404 | 409 | 413 | 422 | 500,
    message: string,
  ) {
    super(message)
  }
}
