/** A reason not to start that the user can mend. Its message is one line, free of secrets. */
export class StartError extends Error {}
