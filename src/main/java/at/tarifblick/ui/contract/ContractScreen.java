package at.tarifblick.ui.contract;

import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

@Route(value = "line/:id/contract", layout = Shell.class)
@PermitAll
public class ContractScreen extends LineScreen {
    private final LeavingCards leaving;
    private final LineCards line;

    ContractScreen(Lines lines, LeavingCards leaving, LineCards line) {
        super(Page.CONTRACT, lines);
        this.leaving = leaving;
        this.line = line;
    }

    @Override
    protected void draw() {
        var customer = lines.customers().get(Viewer.actor(), subscription().customerId());
        leaving.withdrawals(this).ifPresent(this::add);
        add(Blocks.div("pair", leaving.term(this), line.number(this), line.post(this, customer), line.data(this)));
    }
}
