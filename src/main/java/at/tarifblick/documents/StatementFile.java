package at.tarifblick.documents;

import at.tarifblick.contract.Customer;
import at.tarifblick.metering.MonthStatus;
import at.tarifblick.metering.Statements;
import at.tarifblick.operator.Operator;
import at.tarifblick.rating.money.Amount;
import at.tarifblick.rating.usage.Measure;
import at.tarifblick.rating.usage.Service;
import at.tarifblick.wording.TariffWords;
import at.tarifblick.wording.Texts;
import at.tarifblick.wording.UsageWords;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A month's itemised statement, as PDF or CSV with the same columns. */
record StatementFile(MonthStatus status, Customer customer, List<Statements.Line> lines, Texts texts) {
    private static final List<String> COLUMNS =
            List.of("start", "service", "number", "zone", "duration", "sent", "received", "charge");
    private static final int FIRST_FIGURE = 4;

    void writeCsv(OutputStream out) throws IOException {
        Spreadsheet.write(out, header(), lines.stream().map(this::cells));
    }

    Paper paper(Operator operator) {
        var formats = texts.formats();
        var title = texts.get("statement.title", status.month());
        var line = status.subscription().number().national();
        var paper = new Paper(texts, title + " · " + line, operator.name(), operator.accent(), true);
        paper.add("h1", "", title);
        paper.add(
                "p",
                "",
                String.join(
                        " · ", customer.contact().name(), line, status.tariff().name()));
        paper.add("p", "quiet", texts.get("statement.rules"));
        var table = paper.table("small", FIRST_FIGURE, header(), 13, 15, 13, 21, 7, 10, 11, 10);
        for (var entry : lines) {
            table.row(
                    "",
                    cells(entry).stream()
                            .map(cell -> switch (cell) {
                                case Instant start -> formats.timestamp(start);
                                case Duration duration -> formats.clock(duration.toSeconds());
                                case Long bytes -> formats.number(bytes);
                                case Amount charge -> formats.money(charge);
                                default -> cell.toString();
                            })
                            .toList());
        }
        paper.add(
                "p",
                "bold",
                texts.get(
                        "statement.sum",
                        lines.size(),
                        Statements.Sums.of(lines).charged().payable()));
        return paper;
    }

    private List<String> header() {
        return COLUMNS.stream().map(column -> texts.get("statement." + column)).toList();
    }

    private List<Object> cells(Statements.Line line) {
        var usage = line.usage();
        var words = new TariffWords(texts, status.tariff());
        boolean data = usage.service() == Service.DATA;
        var service = texts.of("usage.service", usage.service());
        return List.of(
                usage.start(),
                usage.isIncoming() && !data ? texts.get("statement.incoming", service) : service,
                new UsageWords(words).party(usage, usage.destination().number()),
                words.area(line.charge().area(), usage.service())
                        + (usage.country().isHome() ? "" : " (" + usage.country() + ")"),
                usage.service().measure() == Measure.TIME || usage.seconds() > 0
                        ? Duration.ofSeconds(usage.seconds())
                        : "",
                data ? usage.bytesUp() : "",
                data ? usage.bytesDown() : "",
                line.charge().amount());
    }
}
