package at.tarifblick.ui.payments;

import at.tarifblick.ui.Page;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;

@Route(value = "admin/payments", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class PaymentsScreen extends Screen {
    private final DebitsCard debits;
    private final StatementsCard statements;
    private final WaitingPayments waiting;
    private final DebtsCard debts;

    PaymentsScreen(DebitsCard debits, StatementsCard statements, WaitingPayments waiting, DebtsCard debts) {
        super(Page.PAYMENTS);
        this.debits = debits;
        this.statements = statements;
        this.waiting = waiting;
        this.debts = debts;
    }

    /** An upload changes every figure on the screen. All but the upload itself is drawn again, so that its result stays to be read. */
    @Override
    protected void draw() {
        var listed = Blocks.div("stack");
        var others = Blocks.div("stack");
        Runnable follow = () -> {
            Blocks.replace(listed, statements.list(this));
            Blocks.replace(others, debits.draw(this), debts.draw());
            waiting.draw(this).ifPresent(others::addComponentAsFirst);
        };
        follow.run();
        add(statements.draw(listed, follow), others, debts.bookkeeping());
    }
}
