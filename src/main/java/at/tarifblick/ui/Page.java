package at.tarifblick.ui;

import at.tarifblick.access.Actor;
import at.tarifblick.metering.MonthStatus;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The pages of the menus, in their order. Those of a line lie under {@code line/ID}. */
public enum Page {
    OVERVIEW(Menu.LINE, ""),
    CHARGES(Menu.LINE, "/charges"),
    INVOICES(Menu.LINE, "/invoices"),
    TARIFF(Menu.LINE, "/tariff"),
    HELP(Menu.LINE, "/help"),
    REFILLS(Menu.TARIFF, "/refills"),
    COST_CONTROL(Menu.TARIFF, "/cost-control"),
    ROAMING(Menu.TARIFF, "/roaming"),
    PRICES(Menu.TARIFF, "/tariff/prices"),
    CONTRACT(Menu.TARIFF, "/contract"),
    NOTICES(Menu.HEADER, "/notices"),
    HOME(Menu.HOME, "admin/home"),
    SEARCH(Menu.DESK, "desk"),
    NEW_CUSTOMER(Menu.DESK, "desk/new"),
    OBJECTIONS(Menu.DESK, "desk/objections"),
    IMPORTS(Menu.ADMINISTRATION, "admin/imports"),
    HELD(Menu.ADMINISTRATION, "admin/held"),
    BILL_RUNS(Menu.ADMINISTRATION, "admin/bill-runs"),
    PAYMENTS(Menu.ADMINISTRATION, "admin/payments"),
    TARIFFS(Menu.ADMINISTRATION, "admin/tariffs"),
    STAFF(Menu.ADMINISTRATION, "admin/staff"),
    OUTBOX(Menu.ADMINISTRATION, "admin/outbox"),
    AUDIT(Menu.ADMINISTRATION, "admin/audit"),
    ACCOUNT(Menu.OWN, "account");

    public enum Menu {
        /** A subscriber's five places. */
        LINE,
        /** The pages that lie under Tariff. */
        TARIFF,
        /** A line's pages that are reached from the header. */
        HEADER,
        HOME,
        DESK,
        ADMINISTRATION,
        OWN
    }

    private final Menu menu;
    private final String path;

    Page(Menu menu, String path) {
        this.menu = menu;
        this.path = path;
    }

    public static List<Page> in(Menu menu) {
        return Stream.of(values()).filter(page -> page.menu == menu).toList();
    }

    /** A line's own user has only the pages that show nothing of the contract. */
    public boolean isOpenTo(Actor actor) {
        return !actor.isLineUser()
                || Set.of(OVERVIEW, CHARGES, TARIFF, HELP, COST_CONTROL, ROAMING, ACCOUNT)
                        .contains(this);
    }

    /** The place that it lies under. */
    public Optional<Page> parent() {
        return menu == Menu.TARIFF ? Optional.of(TARIFF) : Optional.empty();
    }

    /** Whether it shows one month, which its address can name. */
    public boolean showsAMonth() {
        return this == OVERVIEW || this == CHARGES;
    }

    public String path() {
        return path;
    }

    public String path(long subscriptionId) {
        boolean ofLine = menu == Menu.LINE || menu == Menu.TARIFF || menu == Menu.HEADER;
        return ofLine ? "line/" + subscriptionId + path : path;
    }

    public String path(MonthStatus status) {
        return path(status.subscription().id()) + (status.current() ? "" : "?month=" + status.month());
    }

    /** The overview of all of a customer's lines. */
    public static String allLines(long subscriptionId) {
        return OVERVIEW.path(subscriptionId) + "/all";
    }

    /** Locks the SIM card, and orders a new one. */
    public static String lostPhone(long subscriptionId) {
        return HELP.path(subscriptionId) + "/lost-phone";
    }

    public static String invoice(long subscriptionId, long number) {
        return INVOICES.path(subscriptionId) + "/" + number;
    }

    public static String charges(long subscriptionId, YearMonth month) {
        return CHARGES.path(subscriptionId) + "?month=" + month;
    }

    /** Only those that cost extra. */
    public static String extraCharges(long subscriptionId, YearMonth month) {
        return charges(subscriptionId, month) + "&extra=true";
    }
}
