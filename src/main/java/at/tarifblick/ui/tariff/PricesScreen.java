package at.tarifblick.ui.tariff;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

@Route(value = "line/:id/tariff/prices", layout = Shell.class)
@PermitAll
public class PricesScreen extends LineScreen {

    PricesScreen(Lines lines) {
        super(Page.PRICES, lines);
    }

    @Override
    protected boolean isLive() {
        return false;
    }

    @Override
    protected void draw() {
        var status = status();
        var tariff = status.tariff();
        var facts = Blocks.div("facts", PackageFacts.fee(status.terms()));
        status.discount()
                .ifPresent(discount -> facts.add(Blocks.fact(
                        t("bill.line.discount", discount.name()),
                        Viewer.words(tariff).discount(discount))));
        PackageFacts.included(status.terms()).forEach(facts::add);
        var list = new PriceList(status);
        var atHome = Blocks.div("stack", Blocks.card(tariff.name(), facts), list.home());
        if (status.isActive()) {
            atHome.addComponentAsFirst(Row.list(new PriceCheck(this::activeStatus).row()));
        }
        add(
                Blocks.div("pair", atHome, Blocks.div("stack", list.further())),
                Blocks.quiet(t("tariff.valid", tariff.version().from(), tariff.megabytesPerGigabyte())));
    }
}
