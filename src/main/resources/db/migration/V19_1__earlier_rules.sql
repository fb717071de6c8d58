-- Three rules have changed: only a data bundle has the law's EU limit, included units cover a call or SMS without a
-- price, and a call that its provider prices as a whole takes no minutes. The months of whoever has such a record are
-- marked as rated under a version that their tariff does not have, so the portal rates them again.
UPDATE month_balance
SET rated_under = SUBSTRING(rated_under FROM 1 FOR POSITION(' ' IN rated_under)) || 'earlier-rules'
WHERE erased = FALSE
  AND rated_under NOT IN ('', 'no subscription')
  AND subscriber IN (
    SELECT subscriber
    FROM usage_record
    WHERE explanation LIKE '%;P,EU_SURCHARGE,%'
       OR (held = 'NO_PRICE' AND service <> 'DATA')
       OR per_call = TRUE);
