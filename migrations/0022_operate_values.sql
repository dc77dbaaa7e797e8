-- A new value can be used only after its own transaction.
ALTER TYPE invoice_kind ADD VALUE 'opening';
ALTER TYPE credit_origin ADD VALUE 'opening';
ALTER TYPE ledger_account ADD VALUE 'opening_balances' AFTER 'tax';
ALTER TYPE entry_kind ADD VALUE 'opening_balance' BEFORE 'invoice';
