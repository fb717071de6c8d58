-- Allowances are a list, so a month's counters are one text: what it opened with, what it took, and what booked itself.
ALTER TABLE month_balance ADD COLUMN counters VARCHAR(100000) DEFAULT '' NOT NULL;
UPDATE month_balance
SET counters = '|minutes=' || CAST(seconds AS VARCHAR(20)) || ',sms=' || CAST(sms AS VARCHAR(20))
    || ',data=' || CAST(data_volume AS VARCHAR(20)) || ',eu-data=' || CAST(eu_volume AS VARCHAR(20)) || '|';
ALTER TABLE month_balance DROP COLUMN seconds;
ALTER TABLE month_balance DROP COLUMN sms;
ALTER TABLE month_balance DROP COLUMN data_volume;
ALTER TABLE month_balance DROP COLUMN eu_volume;

-- A record may take from many buckets.
ALTER TABLE usage_record ALTER COLUMN explanation SET DATA TYPE VARCHAR(100000);

-- What the other columns do not hold of an event, as JSON.
ALTER TABLE contract_event ADD COLUMN detail VARCHAR(10000);

-- When a line's restrictions may change with no record or booking: a pass begins or ends.
ALTER TABLE network_state ADD COLUMN review_ms BIGINT;
CREATE INDEX network_state_by_review ON network_state (review_ms);
