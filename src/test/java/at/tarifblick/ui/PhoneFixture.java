package at.tarifblick.ui;

import at.tarifblick.Sheets;
import at.tarifblick.support.Line;
import at.tarifblick.support.Tab;
import at.tarifblick.support.TestPortal;
import org.junit.jupiter.api.AfterEach;

/** A subscriber on LIWEST who reads English, and their phone. */
abstract class PhoneFixture {
    final TestPortal portal = TestPortal.shared();
    final Line line = portal.line(Sheets.LIWEST).withPassword().inEnglish();
    final Tab tab = Tab.phone(portal.address());

    @AfterEach
    void close() {
        tab.close();
    }
}
