package at.tarifblick.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import at.tarifblick.Sheets;
import at.tarifblick.Uses;
import at.tarifblick.access.Actor;
import at.tarifblick.access.Refused;
import at.tarifblick.access.Role;
import at.tarifblick.audit.Audit;
import at.tarifblick.audit.AuditEntry;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.month.Bill;
import at.tarifblick.records.CustomerRow;
import at.tarifblick.storage.Slice;
import at.tarifblick.support.Race;
import at.tarifblick.support.TestPortal;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("database")
class ContractsTest {
    private static final Actor AGENT = new Actor(Role.AGENT, "Sample agent", 0, 0, "The caller asked");

    private final TestPortal portal = TestPortal.shared();
    private final Contracts contracts = portal.get(Contracts.class);
    private final TariffChanges changes = portal.get(TariffChanges.class);

    @Test
    void oneFieldFindsByNumberInAnySpellingLastDigitsCustomerNumberNameOrEmail() {
        var line = portal.enrol(new CustomerRow(
                "S-77001",
                "Jürgen Müller-Probe",
                "j.sample@example.org",
                "",
                "",
                "",
                new SubscriberNumber(436778765432L),
                Sheets.LIWEST,
                LocalDate.of(2025, 1, 1),
                null));

        for (var query : List.of(
                "0677/876 54 32",
                "+43 (0)677 8765432",
                "436778765432",
                "65432",
                "s-77001",
                "muller",
                "MUELLER",
                "Müller, Jürgen",
                "juergen probe",
                "J.Sample@example.org")) {
            assertThat(found(query)).as(query).containsExactly(line.id());
        }
        assertThat(Stream.of("muller anna", "%", "' OR 1=1 --", "").flatMap(query -> found(query).stream()))
                .isEmpty();

        portal.get(Customers.class).changeContact(AGENT, line.customerId(), new Contact("Ayşe Yıldız", "", "", "", ""));
        assertThat(found("yildiz")).containsExactly(line.id());
        assertThat(found("muller")).isEmpty();
    }

    @Test
    void hitsComeInPagesWithoutGapsOrRepeats() {
        var ids = IntStream.range(0, 25)
                .mapToObj(i -> portal.line(Sheets.UPC_10, "Paged Pagedson", "2025-01-01")
                        .id())
                .toList();

        var pages = IntStream.of(0, 1)
                .mapToObj(page -> portal.get(Search.class).find(AGENT, "paged", page))
                .toList();

        assertThat(pages).extracting(Slice::hasMore).containsExactly(true, false);
        assertThat(pages.stream()
                        .flatMap(page -> page.items().stream())
                        .map(hit -> hit.subscription().id()))
                .containsExactlyElementsOf(ids);
    }

    @Test
    void aRareFirstNameWithACommonSurnameIsFoundInEitherOrder() {
        IntStream.range(0, 110).forEach(i -> portal.line(Sheets.LIWEST, "Sample Commonsurname", "2023-07-01"));
        var rare = portal.line(Sheets.LIWEST, "Zyx Commonsurname", "2023-07-01");

        assertThat(List.of("zyx commonsurname", "Commonsurname, Zyx", "common zy zy"))
                .allSatisfy(query -> assertThat(found(query)).containsExactly(rare.id()));
        assertThat(found("zyx othersurname")).isEmpty();
    }

    @Test
    void feesAndCreditsNeedAReasonAndAppearUnderTheAgentsName() {
        var line = portal.line(Sheets.LIWEST);
        assertThatThrownBy(() -> contracts.chargeFee(AGENT.because(" "), line.id(), "sim-swap"))
                .hasMessage("Please give a reason.");

        contracts.chargeFee(AGENT, line.id(), "reminder");
        contracts.giveGoodwill(AGENT, line.id(), Money.of("8"));

        assertThatThrownBy(() -> contracts.giveGoodwill(AGENT, line.id(), Money.of("42.01")))
                .hasMessageContaining("up to €50.00");
        assertThat(line.total()).isEqualTo("19.00");
        assertThat(line.status().balance().bill().vat())
                .as("none on the reminder")
                .isEqualTo(Money.of("2"));
        assertThat(portal.get(Audit.class).history(AGENT, line.customerId(), 2))
                .extracting(AuditEntry::actorName, AuditEntry::reason)
                .containsOnly(tuple("Sample agent", "The caller asked"));
    }

    @Test
    void aCustomerGetsOneDiscountByTheDayOfRegistration() {
        var line = portal.line(Sheets.LIWEST);
        var second = line.sibling(Sheets.LIWEST);
        assertThatThrownBy(() -> contracts.grantDiscount(AGENT, line.id(), "quattro", LocalDate.of(2024, 2, 1)))
                .hasMessageContaining("not open to a registration");

        var refusals = Race.of(Stream.of(line, second)
                .<Runnable>map(
                        each -> () -> contracts.grantDiscount(AGENT, each.id(), "quattro", LocalDate.of(2024, 1, 31)))
                .toArray(Runnable[]::new));

        assertThat(refusals).containsExactly("one-discount");
        assertThat(List.of(line.total(), second.total()))
                .as("12 of 31 days of €4.00")
                .containsExactlyInAnyOrder("18.45", "20.00");
        portal.clock.set("2025-04-16T10:00");
        Stream.of(line, second).forEach(each -> contracts.endDiscount(AGENT, each.id()));
        assertThat(List.of(line.total(), second.total())).containsExactlyInAnyOrder("18.00", "20.00");
    }

    @Test
    void endingAContractSharesItsLastMonthAndHoldsWhatFollows() {
        var line = portal.line(Sheets.LIWEST).use(Uses.call("+4930123456", 60));
        assertThatThrownBy(() -> portal.get(Amendments.class).end(AGENT, line.id(), LocalDate.of(2023, 6, 30)))
                .as("before its start")
                .isInstanceOf(Refused.class);

        portal.get(Amendments.class).end(AGENT, line.id(), LocalDate.of(2025, 3, 15));

        assertThat(line.total()).isEqualTo("9.68");
        assertThat(line.status().sums().held()).isOne();
        assertThat(line.authorise(Uses.call(Uses.MOBILE, 0))).isEqualTo("contract-inactive");
    }

    @Test
    void upcChargesOnlyAChangeToALowerFeeAndAllowsFourContracts() {
        var line = portal.line(Sheets.UPC_20);
        var options = changes.options(line.subscription());
        assertThat(options)
                .extracting(change -> change.target().id(), TariffChange::cost)
                .containsExactly(tuple(Sheets.UPC_10, Money.of("24.90")), tuple("upc-data-lte-40", Money.ZERO));

        Runnable order = () -> changes.order(line.owner(), line.id(), options.getFirst());
        assertThat(Race.of(order, order)).containsExactly("change-ordered");

        assertThat(List.of(line.total("2025-03"), line.total("2025-04"))).containsExactly("36.90", "7.00");
        IntStream.range(0, 3).forEach(i -> line.sibling(Sheets.UPC_10));
        assertThatThrownBy(() -> line.sibling(Sheets.UPC_10)).hasMessage("UPC allows at most 4 contracts a customer.");
    }

    /** The change is from 1 April 2025, and each costs the yearly €10.00 too. */
    @ParameterizedTest
    @CsvSource({
        "2024-05-01, 15.00, 34.90",
        "2024-05-01, 5.00, refused",
        "2024-04-01, 5.00, 109.90",
        "2023-08-01, 5.00, 109.90",
        "2023-07-01, 5.00, 34.90"
    })
    void teleringsTermsDependOnTheMonthsLeft(String start, String monthly, String cost) throws IOException {
        portal.publishTariff(
                "other.yaml",
                "id: telering-other\nbased-on: telering-masta-mini-plus@2012-07-01\nvalid-from: 2012-07-01\nfees: {monthly: "
                        + monthly + "}\n");
        var line = portal.line(Sheets.TELERING, "Sample Customer", start);
        var change = changes.options(line.subscription()).getFirst();

        if (cost.equals("refused")) {
            assertThatThrownBy(() -> changes.order(line.owner(), line.id(), change))
                    .hasMessageContaining("not possible this early");
            return;
        }
        changes.order(line.owner(), line.id(), change);
        var once = Stream.of("2025-03", "2025-04", "2025-05", "2025-08")
                .flatMap(month -> line.status(month).balance().bill().lines().stream())
                .filter(each -> each.kind() == Bill.Kind.ONE_OFF_FEE || each.kind() == Bill.Kind.YEARLY_FEE);
        assertThat(once.map(Bill.Line::amount).reduce(Money.ZERO, Money::plus))
                .isEqualTo(Money.of(cost))
                .isEqualTo(change.cost());
    }

    @Test
    void liwestChangesForFree() throws IOException {
        portal.publishTariff(
                "small.yaml",
                "id: liwest-small\nbased-on: liwest-go-5g@2024-10-21\nvalid-from: 2024-10-21\nfees: {monthly: 10.00}\n");

        assertThat(changes.options(portal.line(Sheets.LIWEST).subscription()))
                .extracting(TariffChange::cost)
                .containsExactly(Money.ZERO);
    }

    private List<Long> found(String query) {
        return portal.get(Search.class).find(AGENT, query, 0).items().stream()
                .map(hit -> hit.subscription().id())
                .toList();
    }
}
