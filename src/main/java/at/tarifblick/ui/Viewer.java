package at.tarifblick.ui;

import at.tarifblick.access.Actor;
import at.tarifblick.access.Unavailable;
import at.tarifblick.identity.SignedIn;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.rating.tariff.Label;
import at.tarifblick.rating.tariff.Tariff;
import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.wording.Formats;
import at.tarifblick.wording.Language;
import at.tarifblick.wording.Phrase;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.server.VaadinRequest;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.security.core.context.SecurityContextHolder;

/** Who is looking at the current request, and in which language. */
public final class Viewer {
    private Viewer() {}

    public static Optional<SignedIn> session() {
        var authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof SignedIn signedIn
                ? Optional.of(signedIn)
                : Optional.empty();
    }

    public static Actor actor() {
        return session().orElseThrow(Unavailable::new).actor();
    }

    /** Whether they may order, and loosen a limit or a bar. A line's own user may not. */
    public static boolean decides() {
        return !actor().isLineUser();
    }

    public static String address() {
        return VaadinRequest.getCurrent().getRemoteAddr();
    }

    public static Texts texts() {
        var ui = UI.getCurrent();
        return Texts.in(
                ui == null
                        ? Objects.requireNonNullElse(CurrentInstance.get(Language.class), Language.GERMAN)
                        : Language.of(ui.getLocale()));
    }

    /** For drawing before there is a UI. */
    public static <T> T reading(Language language, Supplier<T> drawing) {
        CurrentInstance.set(Language.class, language);
        try {
            return drawing.get();
        } finally {
            CurrentInstance.set(Language.class, null);
        }
    }

    public static Formats formats() {
        return texts().formats();
    }

    /** A text in the viewer's language. */
    public static String t(String key, Object... values) {
        return texts().get(key, values);
    }

    public static String t(String prefix, Enum<?> constant) {
        return texts().of(prefix, constant);
    }

    public static String t(Label label) {
        return label.in(texts().locale());
    }

    public static String t(Phrase phrase) {
        return phrase.in(texts());
    }

    public static TariffWords words(Tariff tariff) {
        return new TariffWords(texts(), tariff);
    }

    /** "Today" or "Yesterday". A month that is over has neither. */
    public static Optional<String> recentDay(LocalDate day, MonthStatus status) {
        long ago = ChronoUnit.DAYS.between(day, status.today());
        return status.current() && (ago == 0 || ago == 1)
                ? Optional.of(t(ago == 0 ? "common.today" : "common.yesterday"))
                : Optional.empty();
    }

    /** Up to when a month's figures count. */
    public static String freshness(MonthStatus status) {
        return status.newestRecord()
                .map(newest -> {
                    var day = BillingTime.day(newest);
                    var name = recentDay(day, status)
                            .map(recent -> recent.toLowerCase(texts().locale()))
                            .orElse(formats().day(day));
                    return t("common.fresh", name, formats().minute(newest));
                })
                .orElse(t("common.no-usage"));
    }
}
