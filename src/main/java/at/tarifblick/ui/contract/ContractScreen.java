package at.tarifblick.ui.contract;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import java.util.stream.Stream;

@Route(value = "line/:id/contract", layout = Shell.class)
@PermitAll
public class ContractScreen extends LineScreen {
    private final LeavingRows leaving;
    private final WithdrawalRow withdrawal;
    private final LineRows line;

    ContractScreen(Lines lines, LeavingRows leaving, WithdrawalRow withdrawal, LineRows line) {
        super(Page.CONTRACT, lines);
        this.leaving = leaving;
        this.withdrawal = withdrawal;
        this.line = line;
    }

    @Override
    protected void draw() {
        var customer = lines.customers().get(Viewer.actor(), subscription().customerId());
        var downloads = "line/" + subscription().id();
        Optional.ofNullable(subscription().numbers().end())
                .ifPresent(end -> add(Blocks.alert(Level.FINE, t("contract.ends", end), "")));
        add(Blocks.div(
                "pair",
                Blocks.div(
                        "stack",
                        Row.group(t("contract.duration"), leaving.rows(this)),
                        Row.list(withdrawal.of(this).stream()),
                        Row.group(
                                t("contract.documents"),
                                Stream.of(
                                        Row.of(t("summary.pdf")).downloading(downloads + "/summary"),
                                        Row.of(t("contract.data-download"))
                                                .note(t("contract.data-text"))
                                                .downloading(downloads + "/data")))),
                Blocks.div(
                        "stack",
                        Row.group(t("common.number"), line.number(this)),
                        Row.group(t("contract.post"), line.post(this, customer)))));
    }
}
