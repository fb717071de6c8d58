package at.tarifblick.ui.payments;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Actor;
import at.tarifblick.bank.BankStatements;
import at.tarifblick.control.Level;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.FileDrop;
import at.tarifblick.ui.components.LongWork;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Takes the bank's files, and lists the statements with their balances. */
@SpringComponent
class StatementsCard {
    private static final int SHOWN = 31;

    private final BankStatements statements;

    StatementsCard(BankStatements statements) {
        this.statements = statements;
    }

    Component draw(Component list, Runnable uploaded) {
        var actor = Viewer.actor();
        var work = new LongWork();
        var drop = new FileDrop(
                BankStatements.MOST_BYTES,
                (name, file) -> work.start(t("payments.reading"), progress -> take(actor, file), result -> {
                    uploaded.run();
                    var faults = statements.faults();
                    var told = Blocks.div("stack", Blocks.alert(Level.FINE, name, t(BankStatements.said(result))));
                    result.warnings().stream()
                            .filter(warning -> !faults.contains(warning))
                            .forEach(warning -> told.add(Blocks.alert(Level.NEAR, t(warning), "")));
                    return told;
                }));
        return Blocks.card(t("payments.statements"), Blocks.quiet(t("payments.statements-text")), drop, work, list);
    }

    Component[] list(Screen screen) {
        var all = statements.all(Viewer.actor());
        if (all.isEmpty()) {
            return new Component[0];
        }
        var table = DataTable.of("payments", "closed-on", "statement", "opening", "movement", "closing")
                .figuresFrom(2);
        all.stream()
                .limit(SHOWN)
                .map(BankStatements.Checked::statement)
                .forEach(statement -> table.row(
                        statement.lastDay(),
                        Ibans.masked(statement.account()) + " · " + statement.title(),
                        statement.opening(),
                        statement.entries(),
                        statement.closing()));
        var newest = all.getFirst().statement();
        return Stream.concat(
                        all.stream()
                                .filter(BankStatements.Checked::holdsUpReminders)
                                .map(checked -> fault(screen, checked)),
                        Stream.of(Blocks.details(t("payments.balance-on", newest.lastDay(), newest.closing()), table)))
                .toArray(Component[]::new);
    }

    private Component fault(Screen screen, BankStatements.Checked checked) {
        var fault = t(checked.fault().orElseThrow());
        return Blocks.alert(
                Level.NEAR,
                fault,
                t("payments.reminders-wait"),
                Blocks.button(
                        t("payments.accept"),
                        () -> new Confirmation(
                                        t("payments.accept"),
                                        Blocks.paragraph(fault),
                                        Blocks.quiet(t("payments.accept-text")))
                                .withReason()
                                .ask(
                                        t("payments.accept"),
                                        actor -> statements.acceptFault(
                                                actor, checked.statement().id()),
                                        screen.done(t("common.saved")))));
    }

    private BankStatements.Result take(Actor actor, Path file) {
        try (var in = Files.newInputStream(file)) {
            return statements.take(actor, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
