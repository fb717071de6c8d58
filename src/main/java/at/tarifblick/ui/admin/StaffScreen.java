package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Role;
import at.tarifblick.control.Level;
import at.tarifblick.identity.Account;
import at.tarifblick.identity.Accounts;
import at.tarifblick.identity.ApiTokens;
import at.tarifblick.identity.FactorRule;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Screen;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

@Route(value = "admin/staff", layout = Shell.class)
@RolesAllowed("ADMINISTRATOR")
public class StaffScreen extends Screen {
    private final InviteCard invite;
    private final FactorRule rule;
    private final Accounts accounts;
    private final ApiTokens tokens;

    StaffScreen(Accounts accounts, ApiTokens tokens, FactorRule rule, InviteCard invite) {
        super(Page.STAFF);
        this.invite = invite;
        this.rule = rule;
        this.accounts = accounts;
        this.tokens = tokens;
    }

    @Override
    protected void draw() {
        var staff = new DataTable(
                t("common.name"),
                t("common.email"),
                t("admin.staff.role"),
                t("admin.imports.state"),
                t("sign-in.factor"),
                t("common.actions"));
        accounts.staff(Viewer.actor())
                .forEach(account -> staff.row(
                        account.name(),
                        account.email(),
                        t("common.role", account.role()),
                        state(account),
                        t(
                                rule.hasFactor(account.id())
                                        ? "admin.staff.has-factor"
                                        : account.isFederated()
                                                ? "admin.staff.providers-factor"
                                                : "admin.staff.no-factor"),
                        actions(account)));
        var people = Blocks.cardWith(t("admin.staff"), Blocks.button(t("admin.staff.add"), this::addStaff));
        people.add(staff);

        boolean required = rule.isRequired();
        var factor = Blocks.card(
                t("sign-in.factor"),
                Blocks.paragraph(t(
                        required
                                ? "home.well.second-factor"
                                : rule.hasFactor(Viewer.actor().accountId()) ? "home.factor" : "home.factor-text")),
                Blocks.div(
                        "actions",
                        confirmed(
                                required ? "admin.staff.allow-password" : "admin.staff.require",
                                "",
                                actor -> rule.require(actor, !required))));
        add(people, factor, invite.draw(OptionalLong.empty()), new TokensCard(this, tokens).draw());
    }

    private static Component state(Account account) {
        if (!account.isEnabled()) {
            return Blocks.badge(Level.REACHED, t("admin.staff.disabled"));
        }
        return account.isInUse()
                ? Blocks.badge(Level.FINE, t(account.isFederated() ? "admin.staff.federated" : "admin.staff.active"))
                : Blocks.badge(Level.NEAR, t("admin.staff.invited"));
    }

    private Component actions(Account account) {
        if (account.id() == Viewer.actor().accountId()) {
            return Blocks.span("quiet", t("admin.staff.you"));
        }
        var other = account.role() == Role.AGENT ? Role.ADMINISTRATOR : Role.AGENT;
        var actions = Blocks.div(
                "actions",
                confirmed(
                        account.isEnabled() ? "admin.staff.disable" : "admin.staff.enable",
                        account.name(),
                        actor -> accounts.enable(actor, account.id(), !account.isEnabled())));
        if (!account.isFederated()) {
            actions.add(
                    confirmed(
                            "admin.staff.make-" + Keywords.of(other),
                            account.name(),
                            actor -> accounts.assign(actor, account.id(), other)),
                    confirmed(
                            "admin.staff.new-link",
                            account.name(),
                            actor -> showLink(accounts.newLinkForStaff(actor, account.id()))));
        }
        if (rule.hasFactor(account.id())) {
            actions.add(confirmed(
                    "admin.staff.reset-factors", account.name(), actor -> accounts.resetFactors(actor, account.id())));
        }
        return actions;
    }

    private Button confirmed(String key, String name, Consumer<Actor> action) {
        return Confirmation.button(key, name, action, this::refresh);
    }

    private void addStaff() {
        var name = Fields.text(t("common.name"), 200);
        var email = Fields.text(t("common.email"), 200);
        var role = Fields.select(
                t("admin.staff.role"), List.of(Role.AGENT, Role.ADMINISTRATOR), choice -> t("common.role", choice));
        new Confirmation(t("admin.staff.add"), name, email, role)
                .ask(
                        t("admin.staff.invite"),
                        actor -> showLink(
                                accounts.addStaff(actor, role.getValue(), Fields.required(name), email.getValue())),
                        this::refresh);
    }

    private static void showLink(String link) {
        Confirmation.showOnce(t("admin.staff.link"), t("admin.staff.link-text"), link);
    }
}
