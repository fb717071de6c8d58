-- For a report of a running session or a part of a call: what was sent, while the row's own columns hold what it adds.
ALTER TABLE usage_record ADD COLUMN piece VARCHAR(300);
ALTER TABLE replaced_record ADD COLUMN piece VARCHAR(300);

-- A session may use what it has not reported of up_to, in the unit of its service, until it expires.
CREATE TABLE reservation (
    subscriber   BIGINT       NOT NULL,
    session_id   VARCHAR(100) NOT NULL,
    service      VARCHAR(10)  NOT NULL,
    incoming     BOOLEAN      NOT NULL,
    party_number VARCHAR(30)  NOT NULL,
    country      VARCHAR(2)   NOT NULL,
    up_to        BIGINT       NOT NULL,
    expires_ms   BIGINT       NOT NULL,
    CONSTRAINT one_reservation_a_session PRIMARY KEY (subscriber, session_id)
);

-- Such a row of the log stands for one sender's small requests of an hour.
ALTER TABLE import_run ADD COLUMN live BOOLEAN DEFAULT FALSE NOT NULL;

-- The first answer to a request with an idempotency key. The key is hashed with its sender.
CREATE TABLE first_answer (
    key_hash     VARCHAR(64)     NOT NULL,
    request_hash VARCHAR(64)     NOT NULL,
    answer       VARCHAR(100000) NOT NULL,
    given_ms     BIGINT          NOT NULL,
    CONSTRAINT one_answer_a_key PRIMARY KEY (key_hash)
);
