-- Causes in German too. Those that release 1 noted have only the English one.
ALTER TABLE rejected_row ADD COLUMN reason_german VARCHAR(500);
ALTER TABLE import_run ADD COLUMN failure_german VARCHAR(1000);

-- The profiles that administrators have made on the screen, as the YAML that a profile's file would hold.
CREATE TABLE saved_format (
    name     VARCHAR(40)     NOT NULL,
    profile  VARCHAR(100000) NOT NULL,
    CONSTRAINT saved_format_by_name PRIMARY KEY (name)
);
