-- Which lines of a mail's text are its button, links and headings. A mail that has none leaves as plain text.
ALTER TABLE outbox ADD COLUMN layout VARCHAR(10000) DEFAULT '' NOT NULL;
