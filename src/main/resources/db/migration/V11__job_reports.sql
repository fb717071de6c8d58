-- The last failure of each scheduled job, until it next succeeds.
CREATE TABLE job_failure (
    job       VARCHAR(200) PRIMARY KEY,
    failed_ms BIGINT       NOT NULL,
    cause     VARCHAR(500) NOT NULL
);

-- What each job last had to say, and about what, such as a month. A dismissed warning stays, so that it is not new tomorrow.
CREATE TABLE job_warning (
    job         VARCHAR(200)  NOT NULL,
    subject     VARCHAR(100)  NOT NULL,
    line_number INTEGER       NOT NULL,
    german      VARCHAR(2000) NOT NULL,
    english     VARCHAR(2000) NOT NULL,
    reported_ms BIGINT        NOT NULL,
    dismissed   BOOLEAN       NOT NULL,
    PRIMARY KEY (job, line_number)
);
