import assert from "node:assert/strict";
import { test } from "node:test";
import { Dunlin, DunlinError, paginate, verifyWebhook } from "dunlin";
import { createTenant, dunlin, eventually, newTenant, startProxy } from "./sandbox.js";
import { DUNLIN_API_KEY, DUNLIN_URL } from "./sandbox.js";

const suspend = (client, id) => client.api.suspendTenant({ path: { id }, body: { reason: "Testing" } });

test("a lost answer is retried with the same key", async (t) => {
  const proxy = await startProxy(t, ["drop", 503]);
  const body = await newTenant();
  assert.equal((await proxy.dunlin.api.createTenant({ body })).data.slug, body.slug);
  const keys = proxy.requests.map(({ headers }) => headers["idempotency-key"]);
  assert.ok(keys[0]);
  assert.deepEqual(keys, Array(3).fill(keys[0]));
});

test("the caller's own key is kept", async () => {
  const body = await newTenant();
  const create = () => dunlin.api.createTenant({ body, headers: { "Idempotency-Key": body.slug } });
  assert.equal((await create()).data.id, (await create()).data.id);
});

test("a write without a key is not repeated", async (t) => {
  const proxy = await startProxy(t, ["drop"]);
  await assert.rejects(suspend(proxy.dunlin, await createTenant()), { reason: "connection_failed" });
  assert.equal(proxy.requests.length, 1);
});

test("any request waits out a rate limit", async (t) => {
  const proxy = await startProxy(t, [429]);
  const tenant = await createTenant();
  const started = Date.now();
  await suspend(proxy.dunlin, tenant);
  assert.ok(Date.now() - started >= 1000);
  assert.equal(await dunlin.check(tenant), false);
});

test("retries run out", async (t) => {
  const proxy = await startProxy(t, Array(4).fill(503));
  await assert.rejects(proxy.dunlin.api.listTenants(), { status: 503 });
  assert.equal(proxy.requests.length, 3);
});

test("a request times out", async (t) => {
  const proxy = await startProxy(t, ["hang"]);
  const impatient = new Dunlin(proxy.url, DUNLIN_API_KEY, { retries: 0, timeoutSeconds: 0.1 });
  await assert.rejects(impatient.api.listTenants(), { reason: "connection_failed" });
});

test("a refusal names its fields", async () => {
  const body = { ...(await newTenant()), admin_email: "nobody" };
  const error = await dunlin.api.createTenant({ body }).catch((error) => error);
  assert.ok(error instanceof DunlinError);
  assert.deepEqual([error.status, error.code, error.reason], [422, "VALIDATION_ERROR", "invalid_fields"]);
  assert.deepEqual(Object.keys(error.details), ["admin_email"]);
});

test("paging reaches every item", async () => {
  const tenant_id = await createTenant();
  for (const id of "abcde") await dunlin.spend(tenant_id, "completion", { tokens: 1 }, { id });
  const getPage = (page) => dunlin.api.listUsageEvents({ query: { tenant_id, per_page: 2, page } });
  const ids = [];
  for await (const event of paginate(getPage)) ids.push(event.id);
  assert.deepEqual(ids.sort(), [..."abcde"]);
});

test("a download is a blob", async () => {
  const pdf = await dunlin.api.getStatementPdf({ path: { id: await createTenant() } });
  assert.match(await pdf.text(), /^%PDF/);
});

test("check reads features and flags", async () => {
  const login = await dunlin.api.login({ body: { email: "admin@example.com", password: "try-dunlin" } });
  const body = { key: "node_beta", name: "Beta", default_value: true };
  await new Dunlin(DUNLIN_URL, login.data.access_token).api.createFeatureFlag({ body });
  const tenant = await createTenant();
  assert.equal(await dunlin.check(tenant, "node_beta"), true);
  assert.equal(await dunlin.check(tenant, "large_model"), false);
  assert.equal(await dunlin.check(tenant, "constructor"), false);
});

test("spend counts once and stops at the limit", async (t) => {
  const proxy = await startProxy(t, ["drop"]);
  const tenant = await createTenant();
  assert.equal((await proxy.dunlin.spend(tenant, "completion", { tokens: 8 })).remaining, "12");
  assert.equal((await dunlin.spend(tenant, "completion", { tokens: 13 })).reason, "limit_reached");
});

test("a webhook is verified", async (t) => {
  const proxy = await startProxy(t, [200]);
  const receiver = { url: proxy.url, events: ["tenant.created"] };
  const { id, secret } = (await dunlin.api.createWebhookEndpoint({ body: receiver })).data;
  const tenant = await createTenant();
  const { body, headers } = await eventually(() => proxy.requests[0]);
  await dunlin.api.deleteWebhookEndpoint({ path: { id } });

  assert.equal(verifyWebhook(secret, body, headers).data.tenant.id, tenant);
  assert.equal(verifyWebhook(secret, String(body), new Headers(headers)).event, "tenant.created");
  assert.throws(() => verifyWebhook(secret, `${body} `, headers), { reason: "signature_invalid" });
  assert.throws(() => verifyWebhook(secret, body, {}), { reason: "signature_invalid" });
});
