/** A failure whose message names the cause and the way out, so it is shown without a stack. */
export class CreateError extends Error {}

/** The user has stopped it, with Ctrl-C or a signal. */
export class Cancelled extends Error {}
