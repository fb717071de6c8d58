-- A camt.053 statement with its balances. The period is that of its entries, or the day of its closing balance.
CREATE TABLE bank_statement (
    id BIGINT PRIMARY KEY,
    account VARCHAR(34) NOT NULL,
    title VARCHAR(35) NOT NULL,
    first_day DATE NOT NULL,
    last_day DATE NOT NULL,
    opening_cents BIGINT NOT NULL,
    closing_cents BIGINT NOT NULL,
    entries_cents BIGINT NOT NULL,
    -- An administrator has let reminders go on although it does not add up, or follows a gap.
    accepted BOOLEAN NOT NULL
);

-- The kind of file takes the place of the flag for camt.054.
ALTER TABLE bank_booking ADD COLUMN file_kind VARCHAR(20) DEFAULT 'STATEMENT' NOT NULL;
UPDATE bank_booking SET file_kind = 'NOTIFICATION' WHERE notification = TRUE;
ALTER TABLE bank_booking DROP COLUMN notification;
-- Ids of 0 are none: the statement that listed it, the sum that it is a part of, and the payment that it repeats or may repeat.
ALTER TABLE bank_booking ADD COLUMN statement_id BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE bank_booking ADD COLUMN sum_id BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE bank_booking ADD COLUMN twin_id BIGINT DEFAULT 0 NOT NULL;
-- The amount before the bank's charges.
ALTER TABLE bank_booking ADD COLUMN instructed_cents BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE bank_booking ADD COLUMN bank_reference VARCHAR(70) DEFAULT '' NOT NULL;
ALTER TABLE bank_booking ADD COLUMN message_id VARCHAR(70) DEFAULT '' NOT NULL;
ALTER TABLE bank_booking ADD COLUMN batch VARCHAR(70) DEFAULT '' NOT NULL;
ALTER TABLE bank_booking ADD COLUMN end_to_end VARCHAR(70) DEFAULT '' NOT NULL;
ALTER TABLE bank_booking ADD COLUMN mandate VARCHAR(70) DEFAULT '' NOT NULL;
ALTER TABLE bank_booking ADD COLUMN is_sum BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE bank_booking ADD COLUMN reversal BOOLEAN DEFAULT FALSE NOT NULL;
-- Release 2 kept neither the references above nor the sum that a payment came in.
ALTER TABLE bank_booking ADD COLUMN of_release_2 BOOLEAN DEFAULT FALSE NOT NULL;
UPDATE bank_booking SET instructed_cents = cents, of_release_2 = TRUE;
UPDATE bank_booking SET is_sum = TRUE WHERE state = 'SUM';
CREATE INDEX entry_by_booking ON money_entry (booking_id);
-- These are sums whose payments were booked one by one, and payments that release 2 took for duplicates.
-- They no longer count as known, so a payment that was dropped is found when its file comes again.
UPDATE bank_booking SET state = 'SUPERSEDED'
WHERE state = 'BOOKED' AND NOT EXISTS (SELECT 1 FROM money_entry e WHERE e.booking_id = bank_booking.id);
DROP INDEX booking_by_reference;
DROP INDEX booking_by_content;
CREATE INDEX booking_by_day ON bank_booking (booked_on);
CREATE INDEX booking_by_sum ON bank_booking (sum_id);

-- The file of the debit that an entry pays or returns, or 0.
ALTER TABLE money_entry ADD COLUMN debit_file BIGINT DEFAULT 0 NOT NULL;
UPDATE money_entry SET debit_file = COALESCE((SELECT d.file_id FROM debit d WHERE d.invoice_number = money_entry.invoice_number), 0)
WHERE origin IN ('DEBIT', 'RETURNED_DEBIT');

-- An invoice can now be in several files, so the table gets a new key.
CREATE TABLE new_debit (
    invoice_number BIGINT NOT NULL REFERENCES invoice (invoice_number),
    customer_id BIGINT NOT NULL,
    file_id BIGINT NOT NULL REFERENCES debit_file (id),
    collect_on DATE NOT NULL,
    cents BIGINT NOT NULL,
    reference VARCHAR(35) NOT NULL,
    holder VARCHAR(200) NOT NULL,
    iban VARCHAR(34) NOT NULL,
    bic VARCHAR(11) NOT NULL,
    signed_on DATE NOT NULL,
    -- What has changed since the mandate's last debit: the debtor's account, and the creditor's name and id.
    amended BOOLEAN NOT NULL,
    former_creditor VARCHAR(200) NOT NULL,
    former_creditor_id VARCHAR(35) NOT NULL,
    announced BOOLEAN NOT NULL,
    state VARCHAR(20) NOT NULL,
    -- Whether the bank or staff have said that it was not made, the bank's last code for a failure, whether that has cost
    -- its fee, and whether staff have yet to say how its invoice is paid.
    rejected BOOLEAN NOT NULL,
    reason VARCHAR(4) NOT NULL,
    fee_charged BOOLEAN NOT NULL,
    in_review BOOLEAN NOT NULL,
    PRIMARY KEY (invoice_number, file_id)
);
INSERT INTO new_debit
SELECT invoice_number, customer_id, file_id, collect_on, cents, reference, holder, iban, '', signed_on, amended, '', '', announced, 'DRAWN', FALSE, '', FALSE, FALSE
FROM debit;
DROP TABLE debit;
ALTER TABLE new_debit RENAME TO debit;
UPDATE debit SET state = 'COLLECTED'
WHERE EXISTS (SELECT 1 FROM money_entry e WHERE e.invoice_number = debit.invoice_number AND e.debit_file > 0 AND e.withdrawn = FALSE);
UPDATE debit SET state = 'RETURNED', fee_charged = TRUE
WHERE EXISTS (SELECT 1 FROM money_entry e WHERE e.invoice_number = debit.invoice_number AND e.debit_file > 0 AND e.withdrawn = FALSE AND e.kind = 'RETURN');
CREATE INDEX debit_by_file ON debit (file_id);
CREATE INDEX debit_by_customer ON debit (customer_id);
CREATE INDEX debit_by_state ON debit (state);
CREATE INDEX debit_by_announcement ON debit (announced);
CREATE INDEX debit_by_review ON debit (in_review);

-- The day of the debit that the customer was told to expect, for as long as no file has it.
ALTER TABLE invoice ADD COLUMN announced_on DATE;
UPDATE invoice SET announced_cents = 0
WHERE open_cents = 0 OR EXISTS (SELECT 1 FROM debit d WHERE d.invoice_number = invoice.invoice_number);
UPDATE invoice SET announced_on = due_on WHERE announced_cents > 0;
CREATE INDEX invoice_by_announcement ON invoice (announced_cents);
-- The file of the debit whose failure reopened the invoice, or 0. Such an invoice is not drawn again unless staff say so.
ALTER TABLE invoice ADD COLUMN failed_file BIGINT DEFAULT 0 NOT NULL;
UPDATE invoice SET failed_file = (SELECT d.file_id FROM debit d WHERE d.invoice_number = invoice.invoice_number)
WHERE EXISTS (SELECT 1 FROM debit d WHERE d.invoice_number = invoice.invoice_number AND d.state = 'RETURNED');
