package at.tarifblick.ui.help;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.contract.Subscription;
import at.tarifblick.ui.Page;
import at.tarifblick.ui.shell.LineScreen;
import at.tarifblick.ui.shell.Lines;
import java.util.Optional;
import java.util.function.LongFunction;

/** A screen that lies under Help. */
abstract class HelpTopicScreen extends LineScreen {
    private final String titleKey;
    private final LongFunction<String> address;

    HelpTopicScreen(Lines lines, String titleKey, LongFunction<String> address) {
        super(Page.HELP, lines);
        this.titleKey = titleKey;
        this.address = address;
    }

    @Override
    public String getPageTitle() {
        return t(titleKey);
    }

    @Override
    protected Optional<String> parentAddress() {
        return Optional.of(Page.HELP.path(subscription().id()));
    }

    @Override
    protected String addressFor(Subscription other) {
        return address.apply(other.id());
    }

    /** An older link may name a number that the line has given up. */
    final Subscription presentLine() {
        return lines.subscriptions().sameLineIn(subscription(), lines.months().running());
    }
}
