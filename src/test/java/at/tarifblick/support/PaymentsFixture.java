package at.tarifblick.support;

import at.tarifblick.Sheets;
import at.tarifblick.access.Actor;
import org.junit.jupiter.api.BeforeEach;

/** A new line on LIWEST, whose month is 20 euros. February's invoice is issued on 3 March, and is due on Monday, 17 March. */
public abstract class PaymentsFixture {
    protected static final Actor BOSS = Actor.SYSTEM.because("A test");

    protected final Bank bank = Bank.open();

    protected final TestPortal portal = bank.portal();

    protected Line line;

    @BeforeEach
    protected void enrol() {

        portal.clock.set("2025-03-03T09:00");
        line = portal.line(Sheets.LIWEST, "Jürgen Groß & Sample Пример", "2025-02-01")
                .inEnglish();
    }
}
