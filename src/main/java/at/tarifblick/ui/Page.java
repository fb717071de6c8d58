package at.tarifblick.ui;

import at.tarifblick.metering.MonthStatus;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The pages of the menus, in their order. Those of a line lie under {@code line/ID}. */
public enum Page {
    OVERVIEW(Menu.LINE, ""),
    CHARGES(Menu.LINE, "/charges"),
    REFILLS(Menu.LINE, "/refills"),
    COST_CONTROL(Menu.LINE, "/cost-control"),
    INVOICES(Menu.LINE, "/invoices"),
    ROAMING(Menu.LINE, "/roaming"),
    TARIFF(Menu.LINE, "/tariff"),
    CONTRACT(Menu.LINE, "/contract"),
    NOTICES(Menu.LINE, "/notices"),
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
        LINE,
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

    /** Whether a line's own user has it in the menu. */
    public boolean isForLineUsers() {
        return Set.of(OVERVIEW, CHARGES, COST_CONTROL, ROAMING, ACCOUNT).contains(this);
    }

    public String path() {
        return path;
    }

    public String path(long subscriptionId) {
        return menu == Menu.LINE ? "line/" + subscriptionId + path : path;
    }

    public String path(MonthStatus status) {
        return path(status.subscription().id()) + (status.current() ? "" : "?month=" + status.month());
    }

    public static String charges(long subscriptionId, YearMonth month) {
        return CHARGES.path(subscriptionId) + "?month=" + month;
    }

    /** Only those that cost extra. */
    public static String extraCharges(long subscriptionId, YearMonth month) {
        return charges(subscriptionId, month) + "&extra=true";
    }
}
