package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.attention.Place;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.components.Blocks;
import com.vaadin.flow.component.html.Anchor;
import java.util.Optional;

/** Leads from the home to the screen where something is dealt with. */
final class Places {
    private Places() {}

    static Optional<Anchor> linkTo(Place place) {
        var page = switch (place) {
            case IMPORTS -> Page.IMPORTS;
            case HELD -> Page.HELD;
            case BILL_RUNS -> Page.BILL_RUNS;
            case PAYMENTS -> Page.PAYMENTS;
            case AUDIT -> Page.AUDIT;
            case TARIFFS -> Page.TARIFFS;
            case STAFF -> Page.STAFF;
            case OUTBOX -> Page.OUTBOX;
            case OBJECTIONS -> Page.OBJECTIONS;
            case SERVER -> null;
        };
        return Optional.ofNullable(page).map(target -> Blocks.linkButton(t("nav", target), target.path()));
    }
}
