-- The months that an import's new lines had run in, and that are not billed unasked.
ALTER TABLE import_run ADD COLUMN unbilled_lines BIGINT DEFAULT 0 NOT NULL;
ALTER TABLE import_run ADD COLUMN unbilled_first INTEGER DEFAULT 0 NOT NULL;
ALTER TABLE import_run ADD COLUMN unbilled_last INTEGER DEFAULT 0 NOT NULL;
