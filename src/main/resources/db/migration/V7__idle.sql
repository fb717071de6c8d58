-- The job that lifts last month's blocks asks for this every minute.
CREATE INDEX network_state_by_month ON network_state (billing_month);
