// Sends usage in the background. Each event is either acknowledged by Dunlin or reported.

import { randomUUID } from "node:crypto";
import type { Dunlin } from "./client.js";
import { DunlinError, messageOf } from "./errors.js";
import type { NewUsageEvent } from "./generated/types.gen.js";

const MAX_BATCH_EVENTS = 1000;
const MAX_BATCH_BYTES = 1_000_000; // The API takes 1 MiB, which leaves room for the commas.
const MAX_EVENT_BYTES = 16_000; // Over what the API takes. It bounds the memory of a full buffer.

/** An event that Dunlin has not acknowledged, as `POST /usage` takes it, and the cause. */
export interface UsageFailure {
  event: NewUsageEvent;
  reason: string;
  message: string;
}

export interface UsageBufferOptions {
  onFailure?: (failure: UsageFailure) => void;
  flushSeconds?: number;
  maxEvents?: number;
}

export class UsageBuffer {
  readonly #api: Dunlin["api"];
  readonly #onFailure: (failure: UsageFailure) => void;
  readonly #maxEvents: number;
  readonly #timer: NodeJS.Timeout;
  // Events as JSON. Each stays here until its batch is answered, so the bound counts it.
  readonly #waiting: string[] = [];
  #sending: Promise<void> | undefined;
  #closed = false;

  constructor(dunlin: Dunlin, options: UsageBufferOptions = {}) {
    this.#api = dunlin.api;
    this.#onFailure = options.onFailure ?? logFailure;
    this.#maxEvents = options.maxEvents ?? 10_000;
    const flushMs = (options.flushSeconds ?? 5) * 1000;
    this.#timer = setInterval(() => this.#startSending(), flushMs).unref();
    process.on("beforeExit", this.#beforeExit).on("exit", this.#onExit);
  }

  /** Queues an event, and never waits for Dunlin. */
  record(
    tenantId: string,
    event: string,
    properties?: Record<string, unknown>,
    options: { id?: string; at?: Date } = {},
  ): void {
    // Stamped here, so that an outage cannot move it into the next period.
    const at = (options.at ?? new Date()).toISOString();
    const fields = { id: options.id ?? randomUUID(), tenant_id: tenantId, event, properties, at };
    if (this.#closed) return this.#report(fields, "buffer_closed", "The buffer is closed.");
    if (this.#waiting.length >= this.#maxEvents) {
      return this.#report(fields, "buffer_full", `${this.#maxEvents} events are already waiting.`);
    }
    try {
      this.#waiting.push(encode(fields));
    } catch (error) {
      return this.#report(fields, "invalid_event", messageOf(error));
    }
    if (this.#waiting.length === Math.min(MAX_BATCH_EVENTS, this.#maxEvents)) this.#startSending();
  }

  /** Sends what is waiting. While Dunlin is away, events stay for the next flush. */
  async flush(): Promise<void> {
    // A round that is under way does not cover what was recorded since it began.
    await this.#sending;
    await this.#startSending();
  }

  /** Flushes for the last time, and reports whatever is left. */
  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#timer);
    process.off("beforeExit", this.#beforeExit);
    await this.flush();
    process.off("exit", this.#onExit);
  }

  readonly #beforeExit = () => void this.close();

  // After `process.exit()` or an uncaught error, nothing can be sent any more.
  readonly #onExit = () =>
    this.#giveUp(this.#waiting.length, "process_exited", "The process ended before a flush.");

  #startSending(): Promise<void> {
    return (this.#sending ??= this.#sendWaiting().finally(() => (this.#sending = undefined)));
  }

  async #sendWaiting(): Promise<void> {
    let remaining = this.#waiting.length;
    while (remaining > 0) {
      const events = this.#nextBatch();
      remaining -= events.length;
      try {
        const { rejected } = (await this.#api.sendUsage({ body: { events } })).data;
        for (const each of rejected) this.#report(events[each.index], each.reason, each.message);
        this.#waiting.splice(0, events.length);
      } catch (error) {
        const known = error instanceof DunlinError ? error : undefined;
        if (known?.isTemporary) {
          if (this.#closed) this.#giveUp(this.#waiting.length, known.reason, known.message);
          return;
        }
        this.#giveUp(events.length, known?.reason ?? "unexpected_reply", messageOf(error));
      }
    }
  }

  #nextBatch(): NewUsageEvent[] {
    const batch: NewUsageEvent[] = [];
    let sizeBytes = 0;
    for (const event of this.#waiting) {
      sizeBytes += Buffer.byteLength(event);
      if (batch.length === MAX_BATCH_EVENTS || sizeBytes > MAX_BATCH_BYTES) break;
      batch.push(JSON.parse(event));
    }
    return batch;
  }

  #giveUp(count: number, reason: string, message: string): void {
    for (const event of this.#waiting.splice(0, count)) {
      this.#report(JSON.parse(event), reason, message);
    }
  }

  #report(event: NewUsageEvent, reason: string, message: string): void {
    const failure = { event, reason, message };
    // The handler may throw, or be async and reject.
    const handle = async () => this.#onFailure(failure);
    handle().catch((error) => console.error("onFailure could not take", failure, error));
  }
}

function logFailure(failure: UsageFailure): void {
  console.error("A usage event was not counted:", failure);
}

/** Throws for an event that would spoil its batch. A bigint goes as text, and stays exact. */
function encode(event: NewUsageEvent): string {
  const encoded = JSON.stringify(event, (key, value) => {
    // JSON would turn it into null.
    if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`${key} is ${value}.`);
    return typeof value === "bigint" ? String(value) : value;
  });
  if (Buffer.byteLength(encoded) > MAX_EVENT_BYTES) {
    throw new Error(`The event is over ${MAX_EVENT_BYTES} bytes.`);
  }
  return encoded;
}
