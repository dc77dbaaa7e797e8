-- A new value can be used only after its own transaction.
ALTER TYPE invoice_status ADD VALUE 'written_off';
ALTER TYPE payment_status ADD VALUE 'reversed';
