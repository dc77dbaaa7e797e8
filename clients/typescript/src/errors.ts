/** A refusal or a failure. `status` is 0 where Dunlin gave no answer. Branch on `reason`. */
export class DunlinError extends Error {
  override readonly name = "DunlinError";

  constructor(
    readonly status: number,
    readonly code: string,
    readonly reason: string,
    message: string,
    readonly details: Record<string, unknown> = {},
    readonly retryAfterSeconds = 0,
  ) {
    super(message);
  }

  get isTemporary(): boolean {
    return this.reason === "connection_failed" || [429, 502, 503, 504].includes(this.status);
  }
}

export async function errorFrom(response: Response): Promise<DunlinError> {
  // A proxy in front of Dunlin answers in its own way.
  const body = await response.json().catch(() => null);
  // The routes for registering and signing in answer with one word.
  const error =
    typeof body?.error === "string" ? { reason: body.error, message: body.message } : body?.error;
  return new DunlinError(
    response.status,
    error?.code ?? "HTTP_ERROR",
    error?.reason ?? "unexpected_reply",
    error?.message ?? `The reply has the status ${response.status}.`,
    error?.details ?? {},
    Number(response.headers.get("Retry-After")) || 0,
  );
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // All that `fetch` says is "fetch failed". The cause says why.
  return error.cause ? `${error.message}: ${messageOf(error.cause)}` : error.message;
}
