package at.tarifblick.ui;

import static at.tarifblick.Uses.MOBILE;
import static at.tarifblick.Uses.call;
import static at.tarifblick.Uses.megabytes;

import at.tarifblick.access.Role;
import at.tarifblick.contract.Contracts;
import at.tarifblick.control.CostLimits;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.support.TestClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiguresTest extends PhoneFixture {

    /** A call of 61 s takes two minutes. 1,550 MB are 1.55 GB, which a sum of what was used rounds up. */
    @Test
    void theListRoundsAsTheOverviewDoesAndExplainsWhatTheMetersCount() {
        line.use(megabytes(1550).in("IT"), call(MOBILE, 61));
        tab.signIn(line.row().email()).openMeters().shows("1.6 GB of 60 GB used.", "2 of 1,000 minutes used.");
        tab.backOutOfSheet()
                .follow("Usage")
                .shows("1.6 GB · 2 minutes", "1 min 1 s")
                .lacks("1.5 GB");
        tab.follow("Abroad")
                .shows("rounded up to its billing step: 1.6 GB (Data) · 1.6 GB (Data in the EU).")
                .lacks("1.5 GB")
                .picture("counted");
    }

    @Test
    void aMonthBelowZeroIsACredit() {
        line.useDaily("2025-03-01", "2025-03-19", megabytes(100));
        portal.get(Contracts.class).giveGoodwill(portal.staff(Role.AGENT).actor(), line.id(), Money.of("44"));

        tab.signInInEnglish(portal, Role.AGENT)
                .go("line/" + line.id())
                .shows("€24.00 credit", "March 2025: €24.00 credit, with no month to compare")
                .ask("March so far")
                .shows("This includes €4.00 of VAT.")
                .lacks("−€24")
                .lacks("February 2025:")
                .picture("credit");
    }

    @Test
    void theTripPlannerKnowsCommonNamesAndTheLimitThatComesFirst() {
        portal.get(CostLimits.class).set(line.owner(), line.id(), Limit.PERSONAL, Money.of("2"));
        line.use(call("+4930123456", 600));
        tab.signIn(line.row().email()).go("line/" + line.id() + "/roaming").fill("Where are you going?", "USA");
        tab.page.getByText("United States").click();

        tab.shows("Your personal limit of €2 leaves no room", "comes first", "€0.00 is left")
                .lacks("The stop at")
                .lacks("Charges for data stop at")
                .picture("trip-personal");
    }

    @Test
    void anUploadIsPreviewedInTheReadersWordsAndNumbers(@TempDir Path folder) throws IOException {
        var start = TestClock.at("2025-03-10T10:00");
        var file = Files.writeString(
                folder.resolve("march.csv"),
                line.file(
                        megabytes(200).in("CH").at(start, "a"),
                        megabytes(1500).at(start, "b"),
                        call(MOBILE, 61).incoming().at(start, "c")));
        tab.signIn(portal.staff(Role.ADMINISTRATOR).email())
                .go("admin/imports")
                .page
                .locator("input[type=file]")
                .setInputFiles(file);

        tab.shows("200 MB", "1.500 MB", "Schweiz", "Anruf ankommend", "0:01:01", "10.03.2025 10:00:00")
                .picture("preview");
    }
}
