# Prometheus's alert rules for Dunlin. docs/operations.md says what to do about each.
groups:
  - name: dunlin
    rules:
      - { alert: DunlinDown, expr: 'up{job="dunlin"} == 0', for: 1m }
      - { alert: DunlinDatabaseDown, expr: "dunlin_database_up == 0", for: 1m }
      - { alert: DunlinHasNoWorker, expr: "max by (queue) (dunlin_queue_workers) == 0", for: 1m }
      - { alert: DunlinQueueBehind, expr: "max by (queue) (dunlin_queue_oldest_waiting_seconds) > 300" }
      - { alert: DunlinQueuePaused, expr: "max by (queue) (dunlin_queue_paused) == 1", for: 1h }
      - { alert: DunlinJobsDead, expr: 'max by (queue) (dunlin_queue_jobs{state="dead"}) > 0' }
      - { alert: DunlinJobsRetrying, expr: 'max by (queue) (dunlin_queue_jobs{state="retrying"}) > 0', for: 1h }
      - { alert: DunlinEventsBehind, expr: "max(dunlin_events_oldest_pending_seconds) > 300" }
      - { alert: DunlinEventsFailed, expr: "max(dunlin_events_failed) > 0" }
      - { alert: DunlinDeliveriesFailed, expr: "max(dunlin_deliveries_failed) > 0" }
      - { alert: DunlinEndpointDisabled, expr: "max(dunlin_endpoints_disabled) > 0" }
      - { alert: DunlinOperationsStuck, expr: "max(dunlin_operations_stuck) > 0" }
      - { alert: DunlinResyncFailing, expr: "max(dunlin_resyncs_failing) > 0", for: 1h }
      - { alert: DunlinDiffersFromGateway, expr: "max(dunlin_reconciliation_differences) > 0" }
      - { alert: DunlinRenewalsBehind, expr: "max(dunlin_renewals_oldest_due_seconds) > 3600" }
      - { alert: DunlinUsageRejected, expr: 'sum(increase(dunlin_usage_events_total{outcome="rejected"}[15m])) > 0' }
      - { alert: DunlinChargeUnknown, expr: "max(dunlin_charges_unknown) > 0", for: 1h }
      - alert: DunlinChargesFailing
        expr: >-
          max(dunlin_charges_last_hour{status="failed"}) > 10
          and max(dunlin_charges_last_hour{status="failed"}) > max(dunlin_charges_last_hour{status="succeeded"})
      - { alert: DunlinBooksWrong, expr: "max(dunlin_books_problems) > 0" }
      - { alert: DunlinBooksUnchecked, expr: "max(dunlin_books_check_age_seconds) > 2 * 86400" }
      - { alert: DunlinDisputeUrgent, expr: "max(dunlin_disputes_urgent) > 0" }
      - { alert: DunlinRequestsFailing, expr: 'sum(rate(dunlin_http_request_duration_seconds_count{status=~"5.."}[5m])) > 0', for: 5m }
