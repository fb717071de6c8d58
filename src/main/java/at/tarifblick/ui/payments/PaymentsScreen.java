package at.tarifblick.ui.payments;

import at.tarifblick.ui.Page;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;

@Route(value = "admin/payments", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class PaymentsScreen extends Screen {
    private final DebitsCard debits;
    private final StatementsCard statements;
    private final DebtsCard debts;

    PaymentsScreen(DebitsCard debits, StatementsCard statements, DebtsCard debts) {
        super(Page.PAYMENTS);
        this.debits = debits;
        this.statements = statements;
        this.debts = debts;
    }

    @Override
    protected void draw() {
        add(debits.draw(this), statements.draw(), debts.draw(), debts.bookkeeping());
    }
}
