package at.tarifblick.corrections;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.support.Line;
import at.tarifblick.support.TestClock;
import at.tarifblick.support.TestPortal;
import java.time.Instant;

/** A line on LIWEST, and those who correct it. */
abstract class CorrectionsFixture {
    static final String BERLIN = "+4930123456";

    static final Actor AGENT = new Actor(Role.AGENT, "Sample agent", 0, 0, "The caller asked");

    static final Actor BOSS = new Actor(Role.ADMINISTRATOR, "Sample administrator", 0, 0, "Our mistake");

    static final Instant TENTH = TestClock.at("2025-03-10T10:00");

    final TestPortal portal = TestPortal.empty();

    final Corrections corrections = portal.get(Corrections.class);

    final Approvals approvals = portal.get(Approvals.class);

    final Line line = portal.line(Sheets.LIWEST);

    String apply(Correction.OfLine correction) {
        return corrections.apply(BOSS, line.id(), correction).change().toString();
    }
}
