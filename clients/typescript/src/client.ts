import { randomUUID } from "node:crypto";
import { createClient } from "./generated/client/index.js";
import { Api } from "./generated/sdk.gen.js";
import type { SpendAnswer } from "./generated/types.gen.js";
import { retryingFetch } from "./transport.js";

export interface DunlinOptions {
  retries?: number;
  timeoutSeconds?: number;
}

/** A connection to Dunlin. `api` has every operation. */
export class Dunlin {
  readonly api: Api;

  constructor(url: string, apiKey: string, options: DunlinOptions = {}) {
    const client = createClient({
      baseUrl: url,
      auth: apiKey,
      throwOnError: true,
      fetch: retryingFetch(options.retries ?? 4, options.timeoutSeconds ?? 30),
    });
    this.api = new Api({ client });
  }

  /** Whether the tenant has full access and, if one is named, that feature or flag. */
  async check(tenantId: string, feature?: string): Promise<boolean> {
    const { data } = await this.api.getEntitlements({ path: { id: tenantId } });
    if (data.access !== "full") return false;
    if (feature === undefined) return true;
    return [data.features, data.flags].some(
      (granted) => Object.hasOwn(granted, feature) && granted[feature],
    );
  }

  /** Counts the event if the tenant's limits allow it. A refusal is an answer, not an error. */
  async spend(
    tenantId: string,
    event: string,
    properties?: Record<string, unknown>,
    options: { id?: string; holdSeconds?: number } = {},
  ): Promise<SpendAnswer> {
    const id = options.id ?? randomUUID();
    const body = { id, tenant_id: tenantId, event, properties, hold_seconds: options.holdSeconds };
    return (await this.api.spendUsage({ body })).data;
  }
}
