/** The server cannot start. The message names the cause and the way out, so it is shown without a stack. */
export class ServerError extends Error {
  override readonly name = 'ServerError'
}
