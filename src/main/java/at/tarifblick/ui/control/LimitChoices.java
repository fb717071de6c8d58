package at.tarifblick.ui.control;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.advice.Forecasts;
import at.tarifblick.advice.FurtherData;
import at.tarifblick.control.CostLimits;
import at.tarifblick.control.Level;
import at.tarifblick.control.LimitStanding;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Months;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Limit;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Brief;
import at.tarifblick.ui.components.LimitGauge;
import at.tarifblick.ui.components.QuoteRow;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.refills.PackOffers;
import at.tarifblick.ui.refills.RefillOffers;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Objects;
import java.util.Optional;

/** What a subscriber can do about one limit, such as going on past its stop. */
@SpringComponent
public class LimitChoices {
    private final CostLimits limits;
    private final Months months;
    private final Forecasts forecasts;
    private final RefillOffers refills;
    private final PackOffers packs;

    LimitChoices(CostLimits limits, Months months, Forecasts forecasts, RefillOffers refills, PackOffers packs) {
        this.limits = limits;
        this.months = months;
        this.forecasts = forecasts;
        this.refills = refills;
        this.packs = packs;
    }

    /** Says where the limit stands, and opens its sheet. */
    public Component row(Screen screen, MonthStatus status, LimitStanding standing) {
        var row = Row.of(t("usage.limit", standing.limit())).note(LimitGauge.inWords(status, standing));
        if (!LimitGauge.applies(status, standing)) {
            return row.plain();
        }
        if (standing.level() != Level.FINE) {
            row.badge(standing.level(), t("control.limit-level", standing.level()));
        }
        return row.opening(() -> open(screen, status, standing));
    }

    public void open(Screen screen, MonthStatus status, LimitStanding standing) {
        var limit = standing.limit();
        var soFar = months.records(status);
        var further = FurtherData.past(standing, status, soFar);
        var content = Blocks.div("stack");
        if (standing.stops(status)) {
            content.add(
                    Blocks.alert(Level.REACHED, t("control.stopped", limit), stopInWords(status, standing, further)));
        } else {
            var usual = requireNonNullElse(status.tariff().limits().defaultOf(limit), Money.ZERO);
            content.add(
                    LimitGauge.of(status, standing, false),
                    Blocks.paragraph(Viewer.texts().of("control.about", limit, Brief.money(usual))));
        }
        if (!Objects.equals(standing.amount(), standing.nextMonth()) && standing.nextMonth() != null) {
            content.add(Blocks.quiet(t("control.next-month", standing.nextMonth())));
        }
        if (Viewer.decides() && standing.level() != Level.FINE) {
            content.add(
                    limit == Limit.DATA_ABROAD
                            ? Row.group(
                                    t("roaming.passes"),
                                    further.stream().flatMap(data -> packs.passesFor(screen, status, data.country())))
                            : refills.group(screen, status, Allowance.DATA, forecasts.of(status, soFar)));
        }
        var price = further.map(data -> reach(status, data) + " " + price(status, data))
                .orElseGet(() -> t("control.continue-price", standing.furtherUse(status)));
        content.add(Row.list(new LimitChanges(screen, limits, status, standing).rows(price)));
        if (!Viewer.decides()) {
            content.add(Blocks.quiet(t("control.customer-raises")));
        } else if (standing.stops(status)) {
            content.add(Blocks.quiet(t("control.stay", limit)));
        }
        Sheet.showing(t("usage.limit", limit), content);
    }

    /** "The limit of €60 is reached. Another €60 buys about 4 MB in Switzerland." Only for a limit that is reached. */
    public String stopInWords(MonthStatus status, LimitStanding standing) {
        return stopInWords(status, standing, FurtherData.past(standing, status, months.records(status)));
    }

    private static String stopInWords(MonthStatus status, LimitStanding standing, Optional<FurtherData> further) {
        var amount = Brief.money(requireNonNull(standing.amount()));
        return further.map(data -> t("control.reached", amount) + " " + reach(status, data))
                .orElse(Viewer.texts().of("control.stopped-text", standing.limit(), amount));
    }

    private static String price(MonthStatus status, FurtherData data) {
        return t("control.price-there", QuoteRow.rates(data.parts(status), Viewer.words(status.tariff())));
    }

    private static String reach(MonthStatus status, FurtherData data) {
        return t(
                "control.reach",
                Brief.money(data.money()),
                Brief.in(data.country()),
                Brief.volume(status.tariff(), data.volume()));
    }
}
