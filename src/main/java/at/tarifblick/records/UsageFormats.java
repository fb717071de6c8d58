package at.tarifblick.records;

import at.tarifblick.rating.usage.BillingTime;
import at.tarifblick.records.profile.ProfileKeys;
import at.tarifblick.records.profile.Units;
import at.tarifblick.yaml.Section;
import at.tarifblick.yaml.YamlFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and reads format profiles: those that ship, and an operator's own. */
public final class UsageFormats {
    public static final String STANDARD = "standard";

    private static final List<String> SHIPPED = List.of("asterisk", "asterisk-custom", "freeswitch", "freeradius");

    private final Path folder;

    /** The folder holds an operator's profiles as {@code NAME.yaml}. It need not exist. */
    public UsageFormats(Path folder) {
        this.folder = folder;
    }

    public List<String> names() {
        var own = YamlFile.in(folder).stream().map(UsageFormats::nameOf);
        return Stream.concat(Stream.concat(Stream.of(STANDARD), SHIPPED.stream()), own)
                .distinct()
                .toList();
    }

    public UsageFormat named(String name) {
        return name.equals(STANDARD)
                ? UsageFormat.STANDARD
                : read(profile(name).orElseThrow(() -> unknown(name, names())));
    }

    /** Of usage or of customers. An operator's profile wins over a shipped one of its name. */
    public Optional<Section> profile(String name) {
        return YamlFile.in(folder).stream()
                .filter(file -> nameOf(file).equals(name))
                .findFirst()
                .map(YamlFile::read)
                .or(() -> Optional.of(name).filter(SHIPPED::contains).map(UsageFormats::shipped));
    }

    /** Whether the operator's folder has a profile of that name. */
    public boolean hasOwn(String name) {
        return YamlFile.in(folder).stream().map(UsageFormats::nameOf).anyMatch(name::equals);
    }

    public static IllegalArgumentException unknown(String name, List<String> names) {
        return new IllegalArgumentException(
                "there is no format \"" + name + "\"; there are " + String.join(", ", names));
    }

    public static UsageFormat read(Section file) {
        if (CustomerFormat.isDescribedBy(file)) {
            throw file.get("kind").fault("this profile describes customers, not usage");
        }
        var profile = laidOverItsBase(file);
        var keys = new ProfileKeys(profile, UsageFormat.ALL_FIELDS, "time-zone", "time-unit", "data-unit");
        var mapping = keys.mapping(UsageFormat.REQUIRED);
        return UsageFormat.of(
                keys.layout(mapping),
                mapping,
                profile.find("time-zone").map(zone -> zone.as(Times::zone)).orElse(BillingTime.ZONE),
                keys.datePattern(),
                profile.find("time-unit").map(unit -> unit.oneOf(Units.OF_TIME)).orElse(BigDecimal.ONE),
                profile.find("data-unit").map(unit -> unit.oneOf(Units.OF_DATA)).orElse(BigDecimal.ONE));
    }

    private static Section laidOverItsBase(Section file) {
        return file.find("based-on")
                .map(base -> {
                    if (!SHIPPED.contains(base.text())) {
                        throw base.fault("\"" + base.text() + "\" is not one of " + String.join(", ", SHIPPED));
                    }
                    return file.without("based-on").over(laidOverItsBase(shipped(base.text())));
                })
                .orElse(file);
    }

    private static Section shipped(String name) {
        return YamlFile.resource("formats/" + name + ".yaml");
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString().replaceFirst("\\.[^.]+$", "");
    }
}
