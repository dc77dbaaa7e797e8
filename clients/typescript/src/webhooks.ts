import { Webhook } from "standardwebhooks";
import { DunlinError, messageOf } from "./errors.js";
import type { WebhookEvent } from "./generated/types.gen.js";

/** Returns the event if Dunlin signed this very body within the last five minutes. */
export function verifyWebhook(
  secret: string,
  body: string | Uint8Array,
  headers: Headers | Record<string, string | string[] | undefined>,
): WebhookEvent {
  const webhook = new Webhook(secret);
  const text = typeof body === "string" ? body : new TextDecoder().decode(body);
  const fields = headers instanceof Headers ? Object.fromEntries(headers) : headers;
  try {
    return webhook.verify(text, fields as Record<string, string>) as WebhookEvent;
  } catch (error) {
    throw new DunlinError(0, "WEBHOOK_ERROR", "signature_invalid", messageOf(error));
  }
}
