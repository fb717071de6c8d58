package at.tarifblick.ui.components;

import static at.tarifblick.ui.Viewer.t;

import at.tarifblick.access.Refused;
import at.tarifblick.identity.Passwords;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.records.Figures;
import at.tarifblick.ui.Viewer;
import at.tarifblick.wording.CountryNames;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.text.Collator;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Input fields, and reading them. A value that cannot be used is {@link Refused} with its cause. */
public final class Fields {
    private static final Pattern GROUPED_EUROS =
            Pattern.compile("[1-9]\\d{0,2}([.,])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d{1,2})?");

    private record Refusals(Set<String> keys) {}

    private Fields() {}

    /** Makes a {@link Form} show a service's refusals with these keys at this field. */
    public static <F extends Component> F answeringFor(F field, String... refusalKeys) {
        ComponentUtil.setData(field, Refusals.class, new Refusals(Set.of(refusalKeys)));
        return field;
    }

    /** A refusal that a {@link Form} shows at this field. */
    public static Refused refusal(Component field, String key, Object... values) {
        return new FieldRefusal(field, key, values);
    }

    static boolean isToBlame(Component field, Refused refused) {
        var own = ComponentUtil.getData(field, Refusals.class);
        return refused instanceof FieldRefusal named
                ? named.field().equals(field)
                : own != null && own.keys().contains(refused.key());
    }

    public static TextField text(String label, int longest) {
        var field = new TextField(label);
        field.setMaxLength(longest);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        return withoutNul(field);
    }

    public static TextArea longText(String label, int longest) {
        var field = new TextArea(label);
        field.setMaxLength(longest);
        field.setMinRows(3);
        return withoutNul(field);
    }

    /** One may come with a pasted text, where its user cannot see it. PostgreSQL can neither store it nor look for it. */
    private static <F extends HasValue<?, String>> F withoutNul(F field) {
        field.addValueChangeListener(change -> field.setValue(field.getValue().replace('\0', ' ')));
        return field;
    }

    public static PasswordField password(String label, boolean isNew) {
        var field = new PasswordField(label);
        field.setAutocomplete(isNew ? Autocomplete.NEW_PASSWORD : Autocomplete.CURRENT_PASSWORD);
        field.setValueChangeMode(ValueChangeMode.EAGER);
        field.getElement()
                .setPropertyJson(
                        "i18n", JsonMapper.shared().createObjectNode().put("reveal", t("common.show-password")));
        if (isNew) {
            field.setHelperText(t("common.password-rule", Passwords.SHORTEST));
            return answeringFor(field, "weak-password", "common-password");
        }
        return answeringFor(field, "wrong-password");
    }

    public static TextField code(String label) {
        var field = text(label, 40);
        field.getElement().setProperty("autocomplete", "one-time-code");
        return field;
    }

    public static TextField euros(String label) {
        var field = text(label, 12);
        field.setPrefixComponent(new Span("€"));
        field.getElement().executeJs("this.inputElement && (this.inputElement.inputMode = 'decimal')");
        return field;
    }

    /** With a decimal comma or point. Cents have two digits, so "1.000" and "1,000" are both a thousand euros. */
    public static Money money(TextField field) {
        var typed = field.getValue().replaceAll("[€\\s\\h]", "");
        var grouped = GROUPED_EUROS.matcher(typed);
        try {
            var euros = Figures.decimal(grouped.matches() ? typed.replace(grouped.group(1), "") : typed);
            if (euros.scale() <= 2) {
                return Money.of(euros);
            }
        } catch (IllegalArgumentException notANumber) {
            // Refused below, in the viewer's language.
        }
        throw refusal(field, "not-an-amount");
    }

    public static DatePicker date(String label, LocalDate value) {
        var locale = Viewer.texts().locale();
        var week = Stream.of(DayOfWeek.values())
                .sorted(Comparator.comparingInt(day -> day.getValue() % 7))
                .toList();
        var field = new DatePicker(label, value);
        field.setI18n(new DatePicker.DatePickerI18n()
                .setDateFormats("dd.MM.yyyy", "d.M.yyyy", "yyyy-MM-dd")
                .setFirstDayOfWeek(1)
                .setMonthNames(Stream.of(Month.values())
                        .map(month -> month.getDisplayName(TextStyle.FULL, locale))
                        .toList())
                .setWeekdays(week.stream()
                        .map(day -> day.getDisplayName(TextStyle.FULL, locale))
                        .toList())
                .setWeekdaysShort(week.stream()
                        .map(day -> day.getDisplayName(TextStyle.SHORT, locale))
                        .toList())
                .setToday(t("common.today"))
                .setCancel(t("common.cancel")));
        return field;
    }

    public static <T> T required(HasValue<?, T> field) {
        return field.getOptionalValue()
                .orElseThrow(() -> refusal(
                        (Component) field,
                        "field-missing",
                        field instanceof HasLabel labelled ? labelled.getLabel() : ""));
    }

    /** Starts on the first choice. */
    public static <T> Select<T> select(String label, List<T> choices, Function<T, String> name) {
        var field = new Select<T>();
        field.setLabel(label);
        field.setItemLabelGenerator(name::apply);
        field.setItems(choices);
        choices.stream().findFirst().ifPresent(field::setValue);
        return field;
    }

    /** One of the two years before the running month, starting on the last. */
    public static Select<YearMonth> pastMonth(String label, YearMonth running) {
        return month(label, running.minusYears(2), running.minusMonths(1), running.minusMonths(1));
    }

    /** Finds a country by its official or common names, whichever language is shown. */
    public static ComboBox<Country> country(String label, boolean withHome) {
        var formats = Viewer.formats();
        var collator = Collator.getInstance(Viewer.texts().locale());
        var field = new ComboBox<Country>(label);
        field.setItemLabelGenerator(formats::country);
        var countries = Country.all().stream()
                .filter(country -> withHome || !country.isHome())
                .sorted(Comparator.comparing(formats::country, collator))
                .toList();
        field.setItems(
                query -> CountryNames.search(countries, query.getFilter().orElse("")).stream()
                        .skip(query.getOffset())
                        .limit(query.getLimit()),
                query -> CountryNames.search(countries, query.getFilter().orElse(""))
                        .size());
        return field;
    }

    /** From a last month back to a first one, starting on the given one. */
    public static Select<YearMonth> month(String label, YearMonth first, YearMonth last, YearMonth value) {
        var field = select(
                label,
                Stream.iterate(last, month -> !month.isBefore(first), month -> month.minusMonths(1))
                        .toList(),
                Viewer.formats()::month);
        if (!value.isBefore(first) && !value.isAfter(last)) {
            field.setValue(value);
        }
        return field;
    }
}
