/** An `HttpErrorResponse`, a `Response`, or anything else of that shape. */
export interface HttpFailure {
  readonly status: number;
  readonly headers?: { get?(name: string): string | null };
}

/** Finds the HTTP response in an error, or in the chain of its causes. */
export function responseOf(error: unknown, depth = 0): HttpFailure | undefined {
  const { status, cause } = Object(error) as { status?: unknown; cause?: unknown };
  if (typeof status === 'number') return error as HttpFailure;
  // A chain of causes can be a circle.
  return cause && depth < 9 ? responseOf(cause, depth + 1) : undefined;
}
