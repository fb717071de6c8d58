package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.control.NetworkStates;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.selfservice.Diagnosis;
import at.tarifblick.selfservice.Whereabouts;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.components.Blocks;
import at.tarifblick.ui.components.Fields;
import at.tarifblick.ui.components.Row;
import at.tarifblick.ui.components.Sheet;
import at.tarifblick.ui.shell.Lines;
import at.tarifblick.ui.shell.Shell;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.stream.Stream;

/** Answers "Why do I have no internet?" for the country that the phone is in. */
@Route(value = "line/:id/help/no-internet", layout = Shell.class)
@PermitAll
public class NoDataScreen extends HelpTopicScreen {
    private final Whereabouts whereabouts;
    private final NetworkStates network;
    private final Remedies remedies;
    private final ContactRows contact;

    NoDataScreen(Lines lines, Whereabouts whereabouts, NetworkStates network, Remedies remedies, ContactRows contact) {
        super(lines, "help.data", NoDataScreen::path);
        this.whereabouts = whereabouts;
        this.network = network;
        this.remedies = remedies;
        this.contact = contact;
    }

    public static String path(long subscriptionId) {
        return Page.HELP.path(subscriptionId) + "/no-internet";
    }

    @Override
    protected void draw() {
        var status = lines.months().status(presentLine(), lines.months().running());
        var chosen = parameter("country")
                .flatMap(code -> Country.all().stream()
                        .filter(known -> known.code().equals(code))
                        .findFirst());
        var country = chosen.orElseGet(() -> whereabouts.of(status));
        var diagnosis = Diagnosis.of(status, country, network.of(status));
        var where = Row.of(t("help.data.checked-for", country))
                .icon("roaming")
                .note(t("help.data.elsewhere"))
                .opening(this::chooseCountry);
        var finding = Blocks.div("stack", remedies.draw(this, status, country, diagnosis), Row.list(where));
        if (diagnosis instanceof Diagnosis.NothingFound) {
            finding.add(onThePhone(country));
        }
        finding.add(freshness(status));
        add(Blocks.div("pair", finding, contact.draw(subscription())));
    }

    private static Component onThePhone(Country country) {
        var checks = country.isHome()
                ? Stream.of("mobile-data", "restart", "wifi", "reception")
                : Stream.of("mobile-data", "roaming", "restart", "network");
        return Row.group(
                t("help.phone"),
                checks.map(check -> Row.of(t("help.phone." + check))
                        .note(t("help.phone." + check + "-text"))
                        .plain()));
    }

    private void chooseCountry() {
        var country = Fields.country(t("help.data.country"), true);
        country.addValueChangeListener(change -> country.getOptionalValue()
                .ifPresent(chosen -> UI.getCurrent()
                        .navigate(path(subscription().id()), QueryParameters.of("country", chosen.code()))));
        Sheet.showing(t("help.data.where"), country);
        country.focus();
    }
}
