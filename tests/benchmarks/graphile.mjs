// Drains empty jobs with graphile-worker, with its batching on, and prints how many it did in a second.
// Usage: node graphile.mjs DATABASE_URL JOBS CONCURRENCY
import { Logger, run, runMigrations } from "graphile-worker";
import pg from "pg";

const [connectionString, jobs, concurrency] = process.argv.slice(2);
const logger = new Logger(() => () => {});
await runMigrations({ connectionString, logger });
const client = new pg.Client({ connectionString });
await client.connect();
await client.query(
  `SELECT count(*) FROM graphile_worker.add_jobs(ARRAY(
     SELECT json_populate_record(NULL::graphile_worker.job_spec, '{"identifier": "empty"}') FROM generate_series(1, $1)
   ))`,
  [Number(jobs)],
);
await client.query("VACUUM ANALYZE");
await client.query("CHECKPOINT");

let start;
const runner = await run({
  connectionString,
  logger,
  concurrency: Number(concurrency),
  taskList: { empty: () => void (start ??= performance.now()) },
  preset: { worker: { localQueue: { size: 500 }, completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
});
while ((await client.query("SELECT FROM graphile_worker._private_jobs LIMIT 1")).rowCount > 0) {
  await new Promise((resolve) => setTimeout(resolve, 25));
}
console.log(Number(jobs) / ((performance.now() - start) / 1000));
await runner.stop();
await client.end();
