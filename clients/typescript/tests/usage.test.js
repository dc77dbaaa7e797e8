import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { test } from "node:test";
import { promisify } from "node:util";
import { Dunlin, UsageBuffer } from "dunlin";
import { createTenant, dunlin, DUNLIN_URL, eventually, startProxy } from "./sandbox.js";

const ONE = { tokens: 1 };

function openBuffer(client, options) {
  const failures = [];
  const onFailure = ({ event, reason }) => failures.push([event.id, reason]);
  return { usage: new UsageBuffer(client, { onFailure, flushSeconds: 600, ...options }), failures };
}

async function counted(id) {
  return Number((await dunlin.api.getEntitlements({ path: { id } })).data.usage.tokens.quantity);
}

function recordInProcess(tenant, ending) {
  const script = `
    import { Dunlin, UsageBuffer } from "dunlin";
    const usage = new UsageBuffer(new Dunlin(process.env.DUNLIN_URL, process.env.DUNLIN_API_KEY));
    usage.record("${tenant}", "completion", { tokens: 1 }, { id: "req_81" });
    ${ending}`;
  return promisify(execFile)(process.execPath, ["--input-type=module", "--eval", script]);
}

for (const [events, length] of [[2100, 0], [400, 15]]) {
  test(`batches keep to the limits, with ${events} events`, async (t) => {
    const tenant = await createTenant();
    const { usage, failures } = openBuffer((await startProxy(t, ["drop"])).dunlin);
    const padding = Object.fromEntries(Array.from({ length }, (_, n) => [`p${n}`, "x".repeat(250)]));
    for (let n = 0; n < events; n++) usage.record(tenant, "completion", { ...ONE, ...padding });
    await usage.close();
    assert.deepEqual([await counted(tenant), failures], [events, []]);
  });
}

test("bad events are reported and the rest count", async () => {
  const tenant = await createTenant();
  const { usage, failures } = openBuffer(dunlin);
  usage.record(tenant, "completion", { tokens: NaN }, { id: "nan" });
  usage.record(tenant, "completion", { text: "x".repeat(2_000_000) }, { id: "huge" });
  usage.record(tenant, "completion", ONE);
  usage.record(randomUUID(), "completion", ONE, { id: "stranger" });
  await usage.close();
  usage.record(tenant, "completion", ONE, { id: "late" });
  assert.equal(await counted(tenant), 1);
  assert.deepEqual(Object.fromEntries(failures), {
    nan: "invalid_event",
    huge: "invalid_event",
    stranger: "unknown_tenant",
    late: "buffer_closed",
  });
});

test("events outlast an outage", async (t) => {
  const tenant = await createTenant();
  const { usage, failures } = openBuffer((await startProxy(t, Array(3).fill(503))).dunlin);
  usage.record(tenant, "completion", ONE);
  await usage.flush();
  assert.equal(await counted(tenant), 0);
  await usage.close();
  assert.deepEqual([await counted(tenant), failures], [1, []]);
});

test("overflow and what is left at the close are reported", async (t) => {
  const proxy = await startProxy(t, Array(9).fill(503));
  const { usage, failures } = openBuffer(proxy.dunlin, { maxEvents: 1 });
  for (const id of "ab") usage.record(randomUUID(), "completion", ONE, { id });
  await usage.close();
  assert.deepEqual(failures, [["b", "buffer_full"], ["a", "unexpected_reply"]]);
});

test("a refused batch is reported", async () => {
  const { usage, failures } = openBuffer(new Dunlin(DUNLIN_URL, "wrong"));
  usage.record(randomUUID(), "completion", ONE, { id: "a" });
  await usage.close();
  assert.deepEqual(failures, [["a", "token_invalid"]]);
});

test("the timer flushes", async () => {
  const tenant = await createTenant();
  openBuffer(dunlin, { flushSeconds: 0.1 }).usage.record(tenant, "completion", ONE);
  assert.equal(await eventually(() => counted(tenant)), 1);
});

test("the exit flushes", async () => {
  const tenant = await createTenant();
  await recordInProcess(tenant, "");
  assert.equal(await counted(tenant), 1);
});

test("a forced exit logs what was waiting", async () => {
  const { stderr } = await recordInProcess(randomUUID(), "process.exit();");
  assert.match(stderr, /req_81.*process_exited/s);
});
