package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.control.Level;
import at.tarifblick.control.RefillOffer;
import at.tarifblick.control.UnusableOffers;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Allowance;
import at.tarifblick.rating.tariff.Quota;
import at.tarifblick.selfservice.DataRequest;
import at.tarifblick.selfservice.DataRequests;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Alert;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;

/** Lets a line's own user ask for data, and the contract's holder answer, wherever that is offered. */
@SpringComponent
public class DataRequestOffers {
    private final DataRequests requests;

    DataRequestOffers(DataRequests requests) {
        this.requests = requests;
    }

    /** For the holder: the line's open request, if it can be granted now. It costs one query, and none while no data is on offer. */
    public Optional<Alert> waitingFor(Screen screen, MonthStatus status) {
        return RefillOffer.of(status, Allowance.DATA).isEmpty() ? Optional.empty() : toAnswer(screen, status);
    }

    /** For a line's own user: a filled button that asks, or else where their request stands. Absent while no data is on offer. */
    public Optional<Component> askButton(Screen screen, MonthStatus status) {
        if (Viewer.decides() || RefillOffer.of(status, Allowance.DATA).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(requests.of(status)
                .filter(last -> !last.allowsAnotherOn(status.today()))
                .<Component>map(last -> Blocks.paragraph(t("help.request.stage", last.stage())))
                .orElseGet(() -> Blocks.primary(t("help.request"), () -> choose(screen, status))));
    }

    /** As {@link #waitingFor}, and also a request that can only be declined now. */
    Optional<Alert> toAnswer(Screen screen, MonthStatus status) {
        if (Viewer.actor().isStaff() || !Viewer.decides()) {
            return Optional.empty();
        }
        return requests.of(status).filter(DataRequest::isOpen).map(request -> alert(screen, status, request));
    }

    /** For a line's own user, with the stage of this month's request. */
    Optional<Component> row(Screen screen, MonthStatus status) {
        if (Viewer.decides()) {
            return Optional.empty();
        }
        var last = requests.of(status);
        boolean onOffer = !RefillOffer.of(status, Allowance.DATA).isEmpty();
        if (last.isEmpty() && !onOffer) {
            return Optional.empty();
        }
        var row = Row.of(t("help.request"))
                .icon("refills")
                .note(last.map(request -> t("help.request.stage", request.stage()))
                        .orElse(t("help.request.note")));
        boolean mayAsk = onOffer
                && last.map(request -> request.allowsAnotherOn(status.today())).orElse(true);
        return Optional.of(mayAsk ? row.opening(() -> choose(screen, status)) : row.plain());
    }

    private Alert alert(Screen screen, MonthStatus status, DataRequest request) {
        var decline = Blocks.button(
                t("help.request.decline"),
                () -> attempt(
                        screen,
                        () -> requests.decline(
                                Viewer.actor(), status.subscription().id()),
                        t("help.request.declined")));
        return request.offerIn(status)
                .map(offer -> {
                    var pack = Viewer.words(status.tariff()).refill(offer.refill());
                    var grant = Blocks.primary(
                            t("help.priced", t("common.order"), offer.refill().price()),
                            () -> attempt(
                                    screen,
                                    () -> requests.grant(Viewer.actor(), offer),
                                    t("help.request.granted", pack)));
                    return new Alert(
                            Level.NEAR,
                            t("help.request.asks", request.user(), pack),
                            t("help.request.terms", Viewer.formats().day(offer.validUntil())),
                            Blocks.div("actions", grant, decline));
                })
                .orElseGet(() -> new Alert(
                        Level.NEAR,
                        t("help.request.asks-data", request.user()),
                        UnusableOffers.obstacleTo(status, Quota.general(Allowance.DATA, 1))
                                .map(obstacle -> t("refused.unusable", t("control.verdict", obstacle)))
                                .orElse(t("help.request.no-offer")),
                        decline));
    }

    private void choose(Screen screen, MonthStatus status) {
        var sheet = new Sheet(t("help.request"));
        sheet.show(
                Blocks.paragraph(t(
                        "help.request.choose",
                        Viewer.formats().day(status.terms().lastDay()))),
                Row.list(RefillOffer.of(status, Allowance.DATA).stream()
                        .map(offer -> Row.of(Viewer.words(status.tariff()).refill(offer.refill()))
                                .icon("data")
                                .figure(Viewer.formats().money(offer.refill().price()))
                                .opening(() -> {
                                    sheet.close();
                                    attempt(
                                            screen,
                                            () -> requests.ask(
                                                    Viewer.actor(),
                                                    offer.subscriptionId(),
                                                    offer.refill().id()),
                                            t("help.request.sent"));
                                }))));
    }

    /** No dialog could show a refusal, so the screen says it and is drawn as things now stand. */
    private static void attempt(Screen screen, Runnable action, String success) {
        try {
            action.run();
            screen.finish(success);
        } catch (Refused refused) {
            screen.finish(t(refused.cause()));
        }
    }
}
