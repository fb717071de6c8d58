package at.tarifblick.ui.shell;

import at.tarifblick.contract.Customers;
import at.tarifblick.contract.Subscriptions;
import at.tarifblick.metering.Months;
import org.springframework.stereotype.Component;

/** What every screen of a line needs. */
@Component
public record Lines(Subscriptions subscriptions, Months months, Customers customers) {}
