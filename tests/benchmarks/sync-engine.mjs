// Supabase's Stripe Sync Engine as a webhook server, with one process for each core.
// Usage: node sync-engine.mjs DATABASE_URL SECRET PORT. Each process prints its id, and ends with its input.

import cluster from "node:cluster";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { buffer } from "node:stream/consumers";

const engine = createRequire(import.meta.url)("@supabase/stripe-sync-engine");
const [databaseUrl, stripeWebhookSecret, port] = process.argv.slice(2);

if (cluster.isPrimary) {
  await engine.runMigrations({ databaseUrl, schema: "stripe" });
  const children = Array.from({ length: availableParallelism() }, () => cluster.fork());
  await Promise.all(children.map((child) => new Promise((ready) => child.once("listening", ready))));
  console.log([process, ...children.map((child) => child.process)].map(({ pid }) => pid).join(" "));
  process.stdin.resume().on("end", () => process.exit());
} else {
  const mirror = new engine.StripeSync({
    stripeWebhookSecret,
    stripeSecretKey: "sk_test_never_used",
    backfillRelatedEntities: false,
    poolConfig: { connectionString: databaseUrl, max: 10 },
  });
  const answer = async (request, response) => {
    const stored = mirror.processWebhook(await buffer(request), request.headers["stripe-signature"]);
    const problem = await stored.then(() => "", String);
    response.statusCode = problem ? 400 : 200;
    response.end(problem || "{}");
  };
  createServer(answer).listen(Number(port), "127.0.0.1");
}
