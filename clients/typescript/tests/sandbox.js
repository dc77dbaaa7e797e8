// The tests run under `examples/with-sandbox`, with the example's catalogue.

import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { Dunlin } from "dunlin";

export const { DUNLIN_URL, DUNLIN_API_KEY } = process.env;
export const dunlin = new Dunlin(DUNLIN_URL, DUNLIN_API_KEY);

/** Passes requests on to Dunlin, after it has used up its `faults`: a status, "drop" or "hang". */
export async function startProxy(t, faults = []) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const body = method === "GET" ? undefined : await buffer(request);
    requests.push({ headers, body });
    const fault = faults.shift();
    if (fault === "hang") return;
    if (typeof fault === "number") {
      return response.writeHead(fault, fault === 429 ? { "Retry-After": "1" } : {}).end("Away");
    }
    const reply = await fetch(DUNLIN_URL + request.url, { method, headers, body });
    const text = await reply.text();
    if (fault === "drop") return response.destroy();
    response.writeHead(reply.status, { "Content-Type": "application/json" }).end(text);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, requests, dunlin: new Dunlin(url, DUNLIN_API_KEY, { retries: 2 }) };
}

export async function newTenant() {
  const plan = (await dunlin.api.listPublicPlans()).data.find(({ slug }) => slug === "free");
  const slug = randomUUID();
  return { name: slug, slug, plan_id: plan.id, admin_name: "Ana", admin_email: `${slug}@example.com` };
}

export async function createTenant() {
  const { id } = (await dunlin.api.createTenant({ body: await newTenant() })).data;
  await eventually(() => dunlin.check(id));
  return id;
}

export async function eventually(condition) {
  const deadline = Date.now() + 20_000;
  for (;;) {
    const result = await condition();
    if (result) return result;
    assert.ok(Date.now() < deadline);
    await sleep(50);
  }
}
