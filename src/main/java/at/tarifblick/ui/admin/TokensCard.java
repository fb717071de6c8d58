package at.tarifblick.ui.admin;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.Level;
import at.tarifblick.identity.ApiTokens;
import at.tarifblick.identity.Scope;
import at.tarifblick.keyword.Keywords;
import at.tarifblick.ui.Viewer;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Confirmation;
import at.tarifblick.ui.components.DataTable;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.shell.Screen;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import java.util.stream.Collectors;

/** Lists, issues and revokes API tokens. */
record TokensCard(Screen screen, ApiTokens tokens) {
    Component draw() {
        var all = tokens.all(Viewer.actor());
        var table = new DataTable(
                t("common.name"), t("admin.tokens.scopes"), t("admin.tokens.created"), t("common.actions"));
        all.forEach(token -> table.row(
                token.name(),
                token.scopes().stream().map(Keywords::of).collect(Collectors.joining(", ")),
                token.createdAt(),
                token.isRevoked()
                        ? Blocks.badge(Level.REACHED, t("admin.tokens.revoked"))
                        : Confirmation.button(
                                "admin.tokens.revoke",
                                token.name(),
                                actor -> tokens.revoke(actor, token.id()),
                                screen::refresh)));
        var programs = Blocks.cardWith(t("admin.tokens"), Blocks.button(t("admin.tokens.add"), this::addToken));
        programs.add(all.isEmpty() ? Blocks.quiet(t("admin.tokens.none")) : table);
        var browse = Blocks.linkButton(t("admin.tokens.browse"), "admin/api");
        browse.setRouterIgnore(true);
        programs.add(Blocks.div("actions", browse));
        return programs;
    }

    private void addToken() {
        var name = Fields.text(t("common.name"), 100);
        var scopes = new CheckboxGroup<>(t("admin.tokens.scopes"), Scope.values());
        scopes.setItemLabelGenerator(scope -> t("admin.tokens.scope", scope));
        new Confirmation(t("admin.tokens.add"), name, scopes)
                .ask(
                        t("admin.tokens.add"),
                        actor -> Confirmation.showOnce(
                                name.getValue(),
                                t("admin.tokens.secret-text"),
                                tokens.issue(actor, Fields.required(name), scopes.getValue())),
                        screen::refresh);
    }
}
