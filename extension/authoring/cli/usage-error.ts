/** A mistake in the command line, which the help can mend. */
export class UsageError extends Error {}
