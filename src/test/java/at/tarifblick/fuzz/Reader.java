package at.tarifblick.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import at.tarifblick.Sheets;
import at.tarifblick.access.Refused;
import at.tarifblick.bank.CamtFiles;
import at.tarifblick.catalog.TariffFiles;
import at.tarifblick.cause.BadValue;
import at.tarifblick.numbering.Destinations;
import at.tarifblick.numbering.Ibans;
import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.numbering.Uris;
import at.tarifblick.rating.money.Money;
import at.tarifblick.rating.usage.Country;
import at.tarifblick.records.CustomerFile;
import at.tarifblick.records.CustomerFormat;
import at.tarifblick.records.UsageFile;
import at.tarifblick.records.UsageFormat;
import at.tarifblick.records.UsageFormats;
import at.tarifblick.records.profile.Known;
import at.tarifblick.records.table.FileLimits;
import at.tarifblick.records.table.Rejection;
import at.tarifblick.records.table.RowSink;
import at.tarifblick.records.table.UnreadableFile;
import at.tarifblick.support.Bank;
import at.tarifblick.support.Camt;
import at.tarifblick.support.Population;
import at.tarifblick.yaml.FileFault;
import at.tarifblick.yaml.YamlFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;

/** Each parser of ours, with sound inputs to start from. */
enum Reader {
    USAGE,
    JSON,
    CUSTOMERS,
    /** The input is the sheet's XML, as a changed zip rarely gets past its checksums. */
    WORKBOOK,
    PROFILE,
    TARIFF,
    NUMBER,
    CAMT;

    private static final FileLimits LIMITS = new FileLimits(1 << 20, 8 << 20, 10_000);
    private static final Pattern NOT_A_CAUSE = Pattern.compile("^(For input string|Index \\d|null$|$)|java\\.lang\\.");
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final String ROWS = Population.file(new Population(3).usage(Sheets.MARCH, 8));

    /** Returns after a result, or a refusal that names its cause. */
    void take(byte[] input) {
        try {
            read(input);
        } catch (UnreadableFile | FileFault | BadValue | Refused refusal) {
            requireCause(refusal.getMessage());
        }
    }

    private void read(byte[] input) {
        var in = new ByteArrayInputStream(input);
        switch (this) {
            case USAGE -> UsageFile.readCsv(in, UsageFormat.STANDARD, LIMITS, new Sink<>());
            case JSON -> UsageFile.readJson(in, LIMITS, new Sink<>());
            case CUSTOMERS -> CustomerFile.read(in, LIMITS, new Sink<>());
            case WORKBOOK -> USAGE.read(workbookWith(input));
            case PROFILE -> {
                var profile = YamlFile.parse("profile.yaml", input);
                var rows = new ByteArrayInputStream(ROWS.getBytes(UTF_8));
                if (CustomerFormat.isDescribedBy(profile)) {
                    CustomerFile.read(rows, CustomerFormat.read(profile), LIMITS, Known.NOTHING, new Sink<>());
                } else {
                    UsageFile.readCsv(rows, UsageFormats.read(profile), LIMITS, new Sink<>());
                }
            }
            case TARIFF -> TariffFiles.catalog(List.of(YamlFile.parse("tariff.yaml", input)));
            case NUMBER -> {
                var typed = new String(input, UTF_8);
                SubscriberNumber.tryParse(Uris.number(typed)).ifPresent(SubscriberNumber::national);
                Ibans.maskedIn(typed);
                Stream.of("AT", "US", "KR")
                        .forEach(visited -> Destinations.parse(Uris.number(typed), new Country(visited)));
            }
            case CAMT -> CamtFiles.read(in);
        }
    }

    List<byte[]> seeds() {
        return switch (this) {
            case USAGE ->
                List.of(
                        bytes(ROWS),
                        resource("formats/templates/usage_de.csv"),
                        bytes(
                                "id,subscriber,start,service,bytes_down,running,part\ns,06770000001,01.03.2025 10:00,data,\"1,5\",true,\n"));
            case JSON ->
                List.of(
                        bytes(
                                "[{\"id\": \"a\", \"subscriber\": \"+436770000001\", \"start\": \"2025-03-01T10:00:00Z\", \"service\": \"call\", \"number\": \"0900123456\", \"seconds\": 61, \"service_price\": 1.5}]"));
            case CUSTOMERS ->
                List.of(
                        resource("formats/templates/customers_de.csv"),
                        bytes(String.join(",", CustomerFile.ALL_COLUMNS)
                                + "\nK1,Sample,s@example.org,Gasse 1,4020,Linz,06770000001,t,2024-01-01,d,ATU12345678,de,"
                                + Bank.CUSTOMERS_IBAN
                                + ",M1,2024-01-01,2026-01-31,2025-03,232010000000001,sim,waived,60,20,9.90,2025-04\n"));
            case WORKBOOK -> List.of(Parts.OF_A_WORKBOOK.get(SHEET));
            case PROFILE ->
                Stream.of("asterisk", "freeswitch", "freeradius")
                        .map(name -> resource("formats/" + name + ".yaml"))
                        .toList();
            case TARIFF ->
                Stream.of(Path.of("src/main/resources/tariffs"), Path.of(Sheets.SAMPLES_FOLDER))
                        .flatMap(folder -> YamlFile.in(folder).stream())
                        .map(file -> resource(
                                Path.of("src/main/resources").relativize(file).toString()))
                        .toList();
            case NUMBER ->
                Stream.of(
                                "+43 (0)677 1234567",
                                "*31#0900123456",
                                "sip:+4930123456@example.org;user=phone",
                                "011 43 144",
                                "00800 12345678",
                                Bank.IBAN)
                        .map(Reader::bytes)
                        .toList();
            case CAMT ->
                List.of(
                        bytes(Camt.statement(
                                Camt.entry(
                                        "R",
                                        "2025-03-05",
                                        Camt.Payment.transfer("20.00", "00000012"),
                                        Camt.Payment.returned("9.90", "E", "M", "AM04")),
                                Camt.sum("S", "2025-03-05", Money.of("40"), 2, "B"))),
                        bytes(Camt.rejects(Map.of("E", "AC01"))),
                        Camt.zip(List.of(
                                Camt.statement("2025-03-05", Money.ZERO, Money.ZERO), Camt.rejectOfFile("F", "FF01"))));
        };
    }

    private static void requireCause(String cause) {
        if (cause == null || NOT_A_CAUSE.matcher(cause).lookingAt()) {
            throw new AssertionError("This names no cause: " + cause);
        }
    }

    private static byte[] workbookWith(byte[] sheet) {
        var book = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(book)) {
            zip.setLevel(0);
            for (var part : Parts.OF_A_WORKBOOK.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getKey().equals(SHEET) ? sheet : part.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return book.toByteArray();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] resource(String path) {
        return YamlFile.resourceBytes(path);
    }

    private static final class Sink<T> implements RowSink<T> {
        @Override
        public void accept(long line, T value) {}

        @Override
        public void reject(Rejection rejection) {
            requireCause(rejection.reason());
        }
    }

    private static final class Parts {
        static final Map<String, byte[]> OF_A_WORKBOOK = new LinkedHashMap<>();

        static {
            var bytes = new ByteArrayOutputStream();
            try {
                try (var book = new Workbook(bytes, "Test", "1.0")) {
                    var sheet = book.newWorksheet("Usage");
                    var header = List.of("subscriber", "start", "service", "bytes_down");
                    IntStream.range(0, header.size()).forEach(column -> sheet.value(0, column, header.get(column)));
                    sheet.value(1, 0, 436770000001L);
                    sheet.value(1, 1, LocalDateTime.of(2025, 3, 1, 10, 0));
                    sheet.style(1, 1).format("yyyy-mm-dd hh:mm").set();
                    sheet.inlineString(1, 2, "data");
                    sheet.formula(1, 3, "1+1");
                }
                var file = Files.write(Files.createTempFile("workbook", ".xlsx"), bytes.toByteArray());
                try (var zip = new ZipFile(file.toFile())) {
                    for (var entry : zip.stream().toList()) {
                        OF_A_WORKBOOK.put(
                                entry.getName(), zip.getInputStream(entry).readAllBytes());
                    }
                }
                Files.delete(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
