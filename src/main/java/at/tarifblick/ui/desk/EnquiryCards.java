package at.tarifblick.ui.desk;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.selfservice.Enquiries;
import at.tarifblick.selfservice.Enquiry;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.help.Exchange;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.List;

/** The customers' messages that wait for an answer. */
@SpringComponent
class EnquiryCards {
    private static final int EARLIER_SHOWN = 5;

    private final Enquiries enquiries;
    private final Lines lines;

    EnquiryCards(Enquiries enquiries, Lines lines) {
        this.enquiries = enquiries;
        this.lines = lines;
    }

    List<Component> draw(Screen screen) {
        return enquiries.queue(Viewer.actor()).stream()
                .map(enquiry -> card(screen, enquiry))
                .toList();
    }

    private Component card(Screen screen, Enquiry enquiry) {
        var customer = lines.customers().get(Viewer.actor(), enquiry.customerId());
        var line = lines.subscriptions().get(Viewer.actor(), enquiry.subscriptionId());
        var card = Blocks.card(
                customer.contact().name(),
                Blocks.quiet(t("desk.enquiries.about", line.number(), enquiry.askedAt())),
                Exchange.of(enquiry),
                Blocks.div(
                        "actions",
                        Blocks.button(t("desk.enquiries.answer"), () -> answer(screen, enquiry)),
                        Blocks.linkButton(t("desk.objections.open"), Page.OVERVIEW.path(line.id()))));
        return Subject.mark(card, Subject.of(customer, line.number()));
    }

    private void answer(Screen screen, Enquiry enquiry) {
        lines.customers().open(Viewer.actor(), enquiry.customerId());
        var earlier = enquiries.ofCustomer(Viewer.actor(), enquiry.customerId()).stream()
                .filter(other -> other.id() != enquiry.id())
                .limit(EARLIER_SHOWN)
                .map(Exchange::of)
                .toArray(Component[]::new);
        var others = Blocks.details(t("desk.enquiries.others"), earlier);
        others.setVisible(earlier.length > 0);
        var text = Exchange.field(t("desk.objections.text"));
        new Confirmation(t("desk.enquiries.answer"), others, Exchange.of(enquiry), text)
                .ask(
                        t("desk.objections.send"),
                        actor -> enquiries.answer(actor, enquiry.id(), text.getValue()),
                        screen.done(t("desk.objections.sent")));
        text.focus();
    }
}
