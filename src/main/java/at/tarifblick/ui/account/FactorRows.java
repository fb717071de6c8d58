package at.tarifblick.ui.account;

import static at.tarifblick.ui.Viewer.t;
import static java.util.Objects.requireNonNull;

import at.tarifblick.identity.OwnAccount;
import at.tarifblick.identity.OwnFactors;
import at.tarifblick.identity.Vouched;
import at.tarifblick.identity.factors.Passkey;
import at.tarifblick.identity.factors.Passkeys;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.FactorDialogs;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Subject;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.spring.annotation.SpringComponent;
import java.util.ArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Passkeys for everyone, and for staff the authenticator app and recovery codes. Every change but a name asks for the password. */
@SpringComponent
class FactorRows {

    private final OwnFactors factors;
    private final OwnAccount account;

    FactorRows(OwnFactors factors, OwnAccount account) {
        this.factors = factors;
        this.account = account;
    }

    Stream<Component> draw(Screen screen) {
        var own = factors.of(Viewer.actor());
        var rows = new ArrayList<Component>();
        own.passkeys().forEach(key -> rows.add(passkey(screen, key)));
        rows.add(addPasskey(screen, own));
        if (Viewer.actor().isStaff()) {
            rows.add(app(screen, own));
            if (own.app() || !own.passkeys().isEmpty()) {
                rows.add(recoveryCodes(screen, own));
            }
        }
        return rows.stream();
    }

    private Component addPasskey(Screen screen, OwnFactors.Factors own) {
        return Row.of(t("account.passkey-add"))
                .note(t(account.hasPassword(Viewer.actor()) ? "account.passkeys-text" : "account.passkeys-federated"))
                .opening(() -> {
                    var name = name(t("account.passkey") + " " + (own.passkeys().size() + 1));
                    confirm(
                            "account.passkey-add",
                            vouched -> dialogs(screen, vouched).passkey(Fields.required(name)),
                            vouched -> {},
                            name);
                });
    }

    private Component passkey(Screen screen, Passkey key) {
        var saved = screen.done(t("common.saved"));
        var rename = Blocks.button(t("account.rename"), () -> {
            var name = name(key.name());
            new Confirmation(t("account.rename"), name)
                    .ask(t("common.save"), actor -> factors.renamePasskey(actor, key.id(), name.getValue()), saved);
        });
        var remove = Blocks.button(
                t("account.remove"),
                () -> confirm(
                        "account.remove", vouched -> factors.removePasskey(vouched, key.id()), vouched -> saved.run()));
        var used = key.lastUsed().equals(key.created()) ? "account.passkey-new" : "account.passkey-used";
        var row = Row.of(key.name())
                .note(t(used, key.created(), key.lastUsed()))
                .plain(Blocks.div("actions", rename, remove));
        row.addClassName("wraps");
        return Subject.mark(row, texts -> key.name());
    }

    private Component app(Screen screen, OwnFactors.Factors own) {
        if (own.app()) {
            return Row.of(t("account.app-remove"))
                    .opening(() -> confirm(
                            "account.app-remove", factors::removeApp, vouched -> screen.finish(t("common.saved"))));
        }
        var without = account.hasPassword(Viewer.actor()) ? "account.factor-off" : "account.factor-federated";
        return Row.of(t("account.app-add"))
                .note(own.passkeys().isEmpty() ? t(without) : "")
                .opening(() -> confirm(
                        "account.app-add",
                        vouched -> {},
                        vouched -> dialogs(screen, vouched).app()));
    }

    private Component recoveryCodes(Screen screen, OwnFactors.Factors own) {
        return Row.of(t("account.recovery-new"))
                .note(t("account.factor-on", own.recoveryCodes()))
                .opening(() -> confirm(
                        "account.recovery-new",
                        vouched -> {},
                        vouched -> FactorDialogs.showCodes(factors.newRecoveryCodes(vouched), screen::refresh)));
    }

    /** The action may still be refused in the dialog. What comes afterwards may open another. */
    private void confirm(String key, Consumer<Vouched> action, Consumer<Vouched> afterwards, Component... further) {
        var password = Fields.password(t("account.current-password"), false);
        password.setVisible(account.hasPassword(Viewer.actor()));
        var vouched = new AtomicReference<Vouched>();
        new Confirmation(
                        t(key),
                        Stream.concat(Stream.of(further), Stream.of(password)).toArray(Component[]::new))
                .ask(
                        t("account.go-on"),
                        actor -> {
                            var given = account.vouch(Viewer.session().orElseThrow(), password.getValue());
                            action.accept(given);
                            vouched.set(given);
                        },
                        () -> afterwards.accept(requireNonNull(vouched.get())));
    }

    private FactorDialogs dialogs(Screen screen, Vouched vouched) {
        return new FactorDialogs(factors, vouched, added -> screen.finish(t("common.saved")));
    }

    private static TextField name(String value) {
        var field = Fields.text(t("common.name"), Passkeys.LONGEST_NAME);
        field.setValue(value);
        return field;
    }
}
