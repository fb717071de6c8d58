-- Some numbers are understood differently from now on. The months of whoever has such a record are marked as rated
-- under a version that their tariff does not have, so the portal rates them again. It writes only what differs.
UPDATE month_balance
SET rated_under = SUBSTRING(rated_under FROM 1 FOR POSITION(' ' IN rated_under)) || 'earlier-numbering'
WHERE erased = FALSE
  AND rated_under NOT IN ('', 'no subscription')
  AND subscriber IN (
    SELECT subscriber
    FROM usage_record
    WHERE (party_number LIKE '*%' AND (CHAR_LENGTH(party_number) > 6 OR party_number LIKE '%#_%'))
       OR party_number LIKE '+800%'
       OR party_number LIKE '1484_'
       OR party_number = '911'
       OR (party_kind = 'EMERGENCY' AND held IS NOT NULL)
       -- Dialled with the visited country's own exit code: 011, or one of those that these countries have.
       OR (country <> 'AT' AND party_number LIKE '011%')
       OR (party_kind NOT IN ('NONE', 'MAILBOX')
           AND country IN ('AU', 'AX', 'BO', 'BR', 'BY', 'CC', 'CL', 'CN', 'CO', 'CU', 'CV', 'CX', 'FI', 'FJ', 'GY', 'HK',
                           'ID', 'IL', 'IS', 'JP', 'KE', 'KH', 'KP', 'KR', 'KZ', 'MN', 'MU', 'MV', 'MX', 'NG', 'NZ', 'PE',
                           'PG', 'PW', 'RU', 'SB', 'SC', 'SG', 'SI', 'TD', 'TH', 'TJ', 'TM', 'TW', 'TZ', 'UG', 'UY', 'WS'))
       OR (country <> 'AT' AND party_kind NOT IN ('NONE', 'MAILBOX', 'ORDINARY') AND CHAR_LENGTH(party_number) <= 10));
