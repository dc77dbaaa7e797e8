export { Dunlin, type DunlinOptions } from "./client.js";
export { DunlinError } from "./errors.js";
export type * as models from "./generated/types.gen.js";
export { paginate } from "./paging.js";
export { UsageBuffer, type UsageBufferOptions, type UsageFailure } from "./usage.js";
export { verifyWebhook } from "./webhooks.js";
