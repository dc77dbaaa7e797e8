-- A new value can be used only after its own transaction.
ALTER TYPE gateway ADD VALUE 'sandbox';
ALTER TYPE credit_origin ADD VALUE 'failed_refund';
ALTER TYPE ledger_account ADD VALUE 'clearing' AFTER 'cash';
ALTER TYPE entry_kind ADD VALUE 'collection' BEFORE 'payment';
ALTER TYPE actor_kind ADD VALUE 'payer';
