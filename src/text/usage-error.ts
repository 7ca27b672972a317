/** A wrong call or bad input. Its message names the cause and the next step; the CLI prints it and exits 2. */
export class UsageError extends Error {}
