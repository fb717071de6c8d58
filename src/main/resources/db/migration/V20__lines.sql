-- Subscriptions that hand-overs have linked share the id of the first. Earlier hand-overs copied their events instead, and stay unlinked.
ALTER TABLE subscription ADD COLUMN chain_id BIGINT;
CREATE INDEX subscription_by_chain ON subscription (chain_id);

ALTER TABLE subscription ADD COLUMN carried_over_mb BIGINT;
-- The import's new lines that were given no carried_over_mb, and so open with all that their tariff carries over.
ALTER TABLE import_run ADD COLUMN unknown_carry_over BIGINT DEFAULT 0 NOT NULL;

-- An add-on that the line's corrected tariff does not sell. Unlike a withdrawn event, it counts again if that correction is undone.
ALTER TABLE contract_event ADD COLUMN not_sold BOOLEAN DEFAULT FALSE NOT NULL;

-- The network knows numbers, so what it was told is now kept by number. Of a number's rows, the one that was sent last stays.
CREATE TABLE number_state (
    subscriber          BIGINT PRIMARY KEY,
    subscription_id     BIGINT       NOT NULL,
    billing_month       INTEGER      NOT NULL,
    restrictions        VARCHAR(400) NOT NULL,
    review_ms           BIGINT,
    kbit                INTEGER DEFAULT 0 NOT NULL,
    closed_without_line BOOLEAN DEFAULT FALSE NOT NULL,
    -- NULL until the next start has noted the refills, add-ons and passes that an earlier release sent.
    packs               VARCHAR(1000000)
);

INSERT INTO number_state (subscriber, subscription_id, billing_month, restrictions, review_ms, closed_without_line, packs)
SELECT s.subscriber, s.id, n.billing_month, n.restrictions, n.review_ms,
       CASE WHEN s.since IS NOT NULL OR (POSITION(' ALL ' IN ' ' || n.restrictions || ' ') > 0 AND NOT s.suspended) THEN TRUE ELSE FALSE END, '[]'
FROM network_state n JOIN subscription s ON s.id = n.subscription_id
WHERE s.number_until > 0 AND (n.billing_month >= s.number_from OR s.number_from = 0)
  AND NOT EXISTS (SELECT 1 FROM network_state m JOIN subscription t ON t.id = m.subscription_id
                  WHERE t.subscriber = s.subscriber AND t.number_until > 0 AND t.number_from > s.number_from
                    AND m.billing_month >= t.number_from);

-- A number gets a row too if it waits for its next holder, or may have packs.
INSERT INTO number_state (subscriber, subscription_id, billing_month, restrictions, packs)
SELECT s.subscriber, 0, 0, '', '[]' FROM subscription s
WHERE s.number_until > 0
  AND NOT EXISTS (SELECT 1 FROM number_state n WHERE n.subscriber = s.subscriber)
  AND (EXISTS (SELECT 1 FROM network_state n WHERE n.subscription_id = s.id)
       OR EXISTS (SELECT 1 FROM contract_event e WHERE e.subscription_id = s.id AND e.kind IN ('PACK', 'REFILL', 'AUTO_REFILL')))
GROUP BY s.subscriber;

UPDATE number_state SET packs = NULL
WHERE EXISTS (SELECT 1 FROM subscription s JOIN contract_event e ON e.subscription_id = s.id
              WHERE s.subscriber = number_state.subscriber AND e.kind IN ('PACK', 'REFILL', 'AUTO_REFILL'));
UPDATE number_state SET review_ms = 0
WHERE packs IS NULL OR EXISTS (SELECT 1 FROM subscription s WHERE s.subscriber = number_state.subscriber AND s.number_from > 0);

DROP TABLE network_state;
ALTER TABLE number_state RENAME TO network_state;
CREATE INDEX network_state_by_month ON network_state (billing_month);
CREATE INDEX network_state_by_review ON network_state (review_ms);
CREATE INDEX network_state_by_subscription ON network_state (subscription_id);
