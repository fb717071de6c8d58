package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNullElse;

import at.tarifblick.access.Refused;
import at.tarifblick.access.Unavailable;
import at.tarifblick.billing.BillRuns;
import at.tarifblick.billing.Review;
import at.tarifblick.contract.Customers;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.wording.Phrase;
import com.vaadin.flow.component.Component;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;

/** What looks wrong in a run that is not final yet, and the way to any of its drafts. */
record RunReview(Customers customers, BillRuns runs, YearMonth month) {
    Component draw(List<Review.Finding> findings) {
        var table = new DataTable(t("invoice.customer"), t("admin.bills.finding"), t("bill.total"), t("invoice.draft"))
                .figuresFrom(2);
        var shown = new HashSet<Long>();
        findings.stream()
                .filter(finding -> shown.add(finding.customerId()))
                .forEach(finding -> table.row(
                        finding.customer(),
                        findings.stream()
                                .filter(own -> own.customerId() == finding.customerId())
                                .map(own -> t(
                                        "admin.bills.finding." + Keywords.of(own.kind()),
                                        requireNonNullElse(own.usual(), "")))
                                .collect(Collectors.joining("; ")),
                        Phrase.total(finding.total()),
                        link("PDF", finding.customerId())));
        var number = Fields.text(t("admin.bills.any-draft"), 50);
        var found = Blocks.announced("actions");
        return Blocks.div(
                "stack",
                table,
                Blocks.div(
                        "filters",
                        number,
                        Blocks.button(
                                t("admin.bills.find-draft"),
                                () -> Blocks.replace(
                                        found, find(number.getValue().strip())))),
                found);
    }

    private Component find(String customer) {
        try {
            var draft = runs.draft(
                    Viewer.actor(), customers.get(Viewer.actor(), customer).id(), month);
            return link(t("admin.bills.draft-of", customer, Phrase.total(draft.total())), draft.customerId());
        } catch (Unavailable unknown) {
            return Blocks.paragraph(t("refused.no-such-customer", customer));
        } catch (Refused refused) {
            return Blocks.paragraph(t(refused.cause()));
        }
    }

    private Component link(String text, long customerId) {
        return Blocks.download(text, "admin/drafts/" + month + "/" + customerId);
    }
}
