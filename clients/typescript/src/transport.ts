// What every request goes through: idempotency keys, retries and errors.

import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import pRetry from "p-retry";
import { DunlinError, errorFrom, messageOf } from "./errors.js";
import { KEYED_PATHS } from "./generated/keyed-paths.js";

// A usage event counts once by its id, and a second portal link does no harm.
const REPEATABLE_PATHS = /\/platform\/(usage|usage\/spend|tenants\/[^/]+\/portal-links)$/;
const MAX_RETRY_AFTER_SECONDS = 60;
const BACKOFF = { minTimeout: 250, maxTimeout: 8000, randomize: true };

export function retryingFetch(retries: number, timeoutSeconds: number): typeof fetch {
  return async (input, init) => {
    const request = input instanceof Request ? input : new Request(input, init);
    const path = new URL(request.url).pathname;
    const keyed = request.method === "POST" && KEYED_PATHS.test(path);
    if (keyed && !request.headers.has("Idempotency-Key")) {
      request.headers.set("Idempotency-Key", randomUUID());
    }
    const repeatable = keyed || request.method === "GET" || REPEATABLE_PATHS.test(path);
    // A body can be read only once, and may have to be sent twice.
    const body = request.body && (await request.arrayBuffer());
    return pRetry(() => sendOnce(request, body, timeoutSeconds), {
      ...BACKOFF,
      retries,
      signal: request.signal,
      async shouldRetry({ error, retriesLeft }) {
        if (!(error instanceof DunlinError && retriesLeft > 0)) return false;
        if (!shouldRetry(error, repeatable)) return false;
        await sleep(error.retryAfterSeconds * 1000, undefined, { signal: request.signal });
        return true;
      },
    });
  };
}

function shouldRetry(error: DunlinError, repeatable: boolean): boolean {
  if (error.retryAfterSeconds > MAX_RETRY_AFTER_SECONDS) return false;
  // A 429 comes before any work is done, so every request can be repeated after it.
  return error.status === 429 || (repeatable && error.isTemporary);
}

async function sendOnce(request: Request, body: ArrayBuffer | null, timeoutSeconds: number) {
  const { url, method, headers } = request;
  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(new Error("Timed out.")), timeoutSeconds * 1000);
  const signal = AbortSignal.any([request.signal, timeout.signal]);
  let response: Response;
  try {
    const head = await fetch(url, { method, headers, body, signal, redirect: "manual" });
    // A connection can also be lost half-way through the body.
    response = new Response(head.body && (await head.arrayBuffer()), head);
  } catch (error) {
    request.signal.throwIfAborted();
    throw new DunlinError(0, "CONNECTION_ERROR", "connection_failed", messageOf(error));
  } finally {
    clearTimeout(timer);
  }
  if (!response.ok) throw await errorFrom(response);
  return response;
}
