package at.tarifblick.records;

import at.tarifblick.records.profile.Known;
import at.tarifblick.records.profile.Mapping;
import at.tarifblick.records.profile.ProfileKeys;
import at.tarifblick.records.table.Cells;
import at.tarifblick.records.table.Layout;
import at.tarifblick.yaml.Section;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The layout of a customer file that a profile describes. */
public record CustomerFormat(
        Layout layout, Mapping mapping, @Nullable DateTimeFormatter datePattern) {
    /** The value of a profile's key {@code kind}. */
    public static final String KIND = "customers";

    public static boolean isDescribedBy(Section profile) {
        return profile.find("kind")
                .map(kind -> kind.oneOf(Map.of(KIND, true, "usage", false)))
                .orElse(false);
    }

    public static CustomerFormat read(Section profile) {
        var keys = new ProfileKeys(profile, CustomerFile.ALL_COLUMNS);
        var mapping = keys.mapping(CustomerFields.REQUIRED);
        return new CustomerFormat(keys.layout(mapping), mapping, keys.datePattern());
    }

    /** With its days and its tariff as the standard writes them. */
    Cells inStandardSpelling(Cells fields, Known known) {
        var pattern = datePattern;
        return new Cells() {
            @Override
            public String text(String field) {
                if (field.equals("tariff")) {
                    return known.tariffNamed(fields.text(field));
                }
                boolean isDay = (field.equals("start") || field.equals("end"))
                        && !fields.text(field).equals(CustomerFile.NONE);
                return isDay && pattern != null
                        ? Objects.toString(fields.optional(field, text -> Times.date(text, pattern)), "")
                        : fields.text(field);
            }

            @Override
            public boolean has(String field) {
                return fields.has(field);
            }
        };
    }
}
