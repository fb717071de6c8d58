-- What a customer has chosen for a line: its name, the percentages at which it warns, and by which ways.
ALTER TABLE subscription ADD COLUMN nickname VARCHAR(40) DEFAULT '' NOT NULL;
ALTER TABLE subscription ADD COLUMN alert_levels VARCHAR(40) DEFAULT '80' NOT NULL;
ALTER TABLE subscription ADD COLUMN alerts_by_mail BOOLEAN DEFAULT TRUE NOT NULL;
ALTER TABLE subscription ADD COLUMN alerts_by_text BOOLEAN DEFAULT TRUE NOT NULL;
-- The last day for which the customer gave notice. While it is the contract's end, they can take it back.
ALTER TABLE subscription ADD COLUMN notice_for DATE;
ALTER TABLE customer ADD COLUMN paper_bills BOOLEAN DEFAULT FALSE NOT NULL;
ALTER TABLE customer ADD COLUMN erased BOOLEAN DEFAULT FALSE NOT NULL;
-- When it was ordered, from which the time to withdraw runs. Corrections have none.
ALTER TABLE contract_event ADD COLUMN ordered_at TIMESTAMP(6) WITH TIME ZONE;

-- The account of a line's own user has an e-mail address, and no customer.
ALTER TABLE account ADD COLUMN subscription_id BIGINT;
ALTER TABLE account ADD CONSTRAINT one_user_a_line UNIQUE (subscription_id);

CREATE TABLE email_change (
    customer_id BIGINT PRIMARY KEY REFERENCES customer (id),
    token_hash VARCHAR(64) NOT NULL UNIQUE,
    email VARCHAR(200) NOT NULL,
    session_epoch BIGINT NOT NULL,
    expires_ms BIGINT NOT NULL
);

-- What the hotline has yet to post: a SIM card, or the invoice with this number.
CREATE TABLE errand (
    subscription_id BIGINT NOT NULL REFERENCES subscription (id),
    invoice_number BIGINT NOT NULL,
    asked_ms BIGINT NOT NULL,
    CONSTRAINT one_errand PRIMARY KEY (subscription_id, invoice_number)
);

CREATE TABLE announced_version (
    tariff_id VARCHAR(60) NOT NULL,
    valid_from DATE NOT NULL,
    announced_on DATE NOT NULL,
    CONSTRAINT one_announcement PRIMARY KEY (tariff_id, valid_from)
);
