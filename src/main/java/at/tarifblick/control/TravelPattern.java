package at.tarifblick.control;

import at.tarifblick.metering.Presence;
import java.util.List;

/** Presence and consumption at home and in the EU, over some time. */
public record TravelPattern(int homeDays, int euDays, Presence.Consumption atHome, Presence.Consumption inEu) {
    static TravelPattern of(List<Presence> months) {
        return new TravelPattern(
                months.stream().mapToInt(Presence::daysAtHome).sum(),
                months.stream().mapToInt(Presence::daysInEu).sum(),
                months.stream().map(Presence::atHome).reduce(Presence.Consumption.NONE, Presence.Consumption::plus),
                months.stream().map(Presence::inEu).reduce(Presence.Consumption.NONE, Presence.Consumption::plus));
    }

    public boolean isPresentMostlyAbroad() {
        return euDays > homeDays;
    }

    /** Minutes, SMS and data cannot be added up, so each has one vote. */
    public boolean isConsumingMostlyAbroad() {
        return Long.signum(inEu.seconds() - atHome.seconds())
                        + Long.signum(inEu.sms() - atHome.sms())
                        + Long.signum(inEu.bytes() - atHome.bytes())
                > 0;
    }

    /** Being mostly at home on either measure clears a subscriber. */
    public boolean isMostlyAbroad() {
        return isPresentMostlyAbroad() && isConsumingMostlyAbroad();
    }
}
