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

    void writePdf(OutputStream out, Operator operator) {
        var formats = texts.formats();
        var title = texts.get("statement.title", status.month());
        var line = status.subscription().number().national();
        try (var paper = new Paper(
                out, texts, title, String.join(" · ", operator.name(), title, line), operator.accent(), Paper.ACROSS)) {
            paper.paragraph(title, paper.heading(17), 0);
            paper.paragraph(
                    String.join(
                            " · ",
                            customer.contact().name(),
                            line,
                            status.tariff().name()),
                    Paper.TEXT,
                    4);
            paper.paragraph(texts.get("statement.rules"), Paper.QUIET, 4);
            var table = Paper.table(12, 7, 8, 7, 11, 3.8f, 5.6f, 6, 5.4f);
            table.setHeaderRows(1);
            Paper.row(table, Paper.SMALL_BOLD, FIRST_FIGURE, header().toArray(String[]::new));
            for (var entry : lines) {
                Paper.row(
                        table,
                        Paper.SMALL,
                        FIRST_FIGURE,
                        cells(entry).stream()
                                .map(cell -> switch (cell) {
                                    case Instant start -> formats.timestamp(start);
                                    case Duration duration -> formats.clock(duration.toSeconds());
                                    case Long bytes -> formats.number(bytes);
                                    case Amount charge -> formats.money(charge);
                                    default -> cell.toString();
                                })
                                .toArray(String[]::new));
            }
            paper.add(table);
            var sum = lines.stream().map(entry -> entry.charge().amount()).reduce(Amount.ZERO, Amount::plus);
            paper.paragraph(texts.get("statement.sum", lines.size(), sum.payable()), Paper.BOLD, 10);
        }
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
