package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.advice.Surprises;
import at.tarifblick.contract.Contracts;
import at.tarifblick.control.Level;
import at.tarifblick.control.Restriction;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.Beside;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.annotation.Order;

/** What staff see beside a subscriber's own screens: why the bill is high, the contract, the blocks, what the network has confirmed, and the timeline. */
@SpringComponent
@Order(1)
class DeskPanel implements Beside {
    private final Lines lines;
    private final Surprises surprises;
    private final Contracts contracts;
    private final NetworkCard network;
    private final Timeline timeline;
    private final ContractActions contractActions;
    private final ContractCorrections corrections;
    private final CustomerActions customerActions;

    DeskPanel(
            Lines lines,
            Surprises surprises,
            Contracts contracts,
            NetworkCard network,
            Timeline timeline,
            ContractActions contractActions,
            ContractCorrections corrections,
            CustomerActions customerActions) {
        this.lines = lines;
        this.surprises = surprises;
        this.contracts = contracts;
        this.network = network;
        this.timeline = timeline;
        this.contractActions = contractActions;
        this.corrections = corrections;
        this.customerActions = customerActions;
    }

    @Override
    public Optional<Component> draw(LineScreen screen) {
        if (!Viewer.actor().isStaff()) {
            return Optional.empty();
        }
        var subscription = screen.subscription();
        var customer = lines.customers().get(Viewer.actor(), subscription.customerId());
        var panel = Blocks.div("stack desk");
        lines.months()
                .find(subscription, screen.month())
                .ifPresentOrElse(
                        status -> panel.add(
                                new WhyCard(lines.months(), surprises).draw(status), contract(screen, status)),
                        () -> panel.add(Blocks.card(
                                t("desk.contract"), Blocks.div("actions", corrections.button(screen, subscription)))));
        lines.months()
                .find(subscription, lines.months().running())
                .ifPresent(status -> panel.add(network.draw(screen, status)));
        var contact = Blocks.card(
                t("account.contact"),
                Blocks.paragraph(customer.contact().toString()),
                Blocks.div("actions", customerActions.buttons(screen, customer).stream()));
        panel.add(contact, timeline.draw(screen, customer));
        return Optional.of(panel);
    }

    private Component contract(LineScreen screen, MonthStatus shown) {
        var subscription = shown.subscription();
        var status = lines.months()
                .find(subscription, subscription.nearestMonth(lines.months().running()))
                .orElse(shown);
        if (subscription.isWithdrawn()) {
            return Blocks.card(t("desk.contract"), Blocks.paragraph(t("refused.enrolment-withdrawn")));
        }
        var formats = Viewer.formats();
        var facts = Blocks.div(
                "facts",
                Blocks.fact(t("common.tariff"), status.tariff().name()),
                Blocks.fact(
                        t("tariff.since"), formats.date(subscription.numbers().start())));
        subscription
                .numbers()
                .after(subscription.id())
                .ifPresent(next -> facts.add(Blocks.fact(
                        t("desk.new-number", next.start()), next.number().national())));
        contracts
                .minimumTermEnd(subscription, status.tariff())
                .ifPresent(end -> facts.add(Blocks.fact(t("tariff.minimum-term"), formats.date(end))));
        Optional.ofNullable(subscription.numbers().end())
                .ifPresent(end -> facts.add(Blocks.fact(t("desk.last-day"), formats.date(end))));
        Optional.ofNullable(subscription.billable().from())
                .ifPresent(from -> facts.add(Blocks.fact(t("correction.billed-from"), formats.month(from))));
        status.discount().ifPresent(discount -> facts.add(Blocks.fact(t("desk.discount"), t(discount.name()))));
        var blocks = Blocks.div(
                "actions",
                Restriction.inForce(status).stream()
                        .map(restriction -> Blocks.badge(Level.REACHED, t(restriction.inWords(status)))));
        if (status.terms().isFairUseSurcharged(status.present())) {
            blocks.add(Blocks.badge(Level.NEAR, t("roaming.fair-use.level.reached")));
        }
        return Blocks.card(
                t("desk.contract"),
                facts,
                blocks.getComponentCount() == 0 ? Blocks.quiet(t("desk.no-blocks")) : blocks,
                Blocks.div(
                        "actions",
                        Stream.concat(
                                contractActions.buttons(screen, status).stream(),
                                Stream.of(corrections.button(screen, subscription)))));
    }
}
