package at.tarifblick.bank;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Refused;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Columns;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes sense of one {@code Ntry}, in the spellings of versions 02 to 08. The line is where it begins in its file. */
record CamtEntry(Leaves entry, List<Detail> details, int line) {
    private static final Pattern AMOUNT = Pattern.compile("\\+?(?=.*\\d)\\d{0,13}(\\.\\d{0,5})?");

    record Figure(Money amount, String currency) {
        static @Nullable Figure of(Leaves leaves, int line, String... paths) {
            for (var path : paths) {
                var text = leaves.first(path);
                if (!text.isEmpty()) {
                    var currency = leaves.first(path + "/@Ccy");
                    if (!AMOUNT.matcher(text).matches()
                            || !currency.matches("[A-Z]{3}")
                            || (currency.equals(Booking.EURO)
                                    && new BigDecimal(text).stripTrailingZeros().scale() > 2)) {
                        throw new Refused("camt-value", line, path);
                    }
                    return new Figure(Money.of(new BigDecimal(text).setScale(2, RoundingMode.HALF_UP)), currency);
                }
            }
            return null;
        }
    }

    /** One {@code TxDtls}. */
    record Detail(
            @Nullable Figure amount,
            @Nullable Figure instructed,
            String direction,
            Booking.Party party,
            Booking.References references,
            String text,
            boolean returned,
            String reason) {
        static Detail of(Leaves leaves, int line) {
            var endToEnd = leaves.first("Refs/EndToEndId");
            return new Detail(
                    Figure.of(leaves, line, "Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt"),
                    Figure.of(leaves, line, "AmtDtls/InstdAmt/Amt"),
                    leaves.first("CdtDbtInd"),
                    new Booking.Party(
                            Columns.fitted(leaves.first("RltdPties/Dbtr/Pty/Nm", "RltdPties/Dbtr/Nm"), 140),
                            Columns.fitted(leaves.first("RltdPties/DbtrAcct/Id/IBAN"), 34)),
                    new Booking.References(
                            given(leaves.first("Refs/AcctSvcrRef")),
                            leaves.first("Refs/PmtInfId"),
                            given(endToEnd),
                            leaves.first("Refs/MndtId")),
                    leaves.all(
                            "RmtInf/Ustrd",
                            "RmtInf/Strd/CdtrRefInf/Ref",
                            "RmtInf/Strd/RfrdDocInf/Nb",
                            "RmtInf/Strd/AddtlRmtInf"),
                    leaves.hasAnyUnder("RtrInf"),
                    Columns.fitted(leaves.first("RtrInf/Rsn/Cd"), 4));
        }
    }

    /** Absent while it is only announced. */
    Optional<Statement.Entry> booked() {
        if (!required("Sts", entry.first("Sts/Cd", "Sts/Prtry", "Sts"), ".+").equals("BOOK")) {
            return Optional.empty();
        }
        var figure = Figure.of(entry, line, "Amt");
        if (figure == null) {
            throw new Refused("camt-value", line, "Amt");
        }
        var direction = required("CdtDbtInd", entry.first("CdtDbtInd"), "CRDT|DBIT");
        boolean several =
                details.size() > 1 || !entry.first("NtryDtls/Btch/NbOfTxs").matches("0*1?");
        var none = Detail.of(new Leaves(), line);
        var first = details.isEmpty() ? none : details.getFirst();
        if (!several) {
            return Optional.of(new Statement.Entry(whole(figure, direction, first, first, false), List.of()));
        }
        var whole = whole(figure, direction, none, first, true);
        return Optional.of(new Statement.Entry(whole, parts(whole, direction)));
    }

    private Booking whole(Figure figure, String direction, Detail about, Detail first, boolean isSum) {
        var references = new Booking.References(
                either(given(entry.first("AcctSvcrRef")), about.references().bank()),
                either(entry.first("NtryDtls/Btch/PmtInfId"), first.references().batch()),
                about.references().endToEnd(),
                about.references().mandate());
        return booking(figure, direction, about, references, either(about.text(), entry.first("AddtlNtryInf")), isSum);
    }

    /** None unless each has its amount, and they are more than a repeat of the sum. */
    private List<Booking> parts(Booking whole, String direction) {
        if (details.stream()
                .anyMatch(detail ->
                        detail.amount() == null || !detail.amount().currency().equals(whole.currency()))) {
            return List.of();
        }
        var parts = details.stream()
                .map(detail -> booking(
                        requireNonNull(detail.amount()),
                        either(detail.direction(), direction),
                        detail,
                        detail.references(),
                        detail.text(),
                        false))
                .toList();
        boolean sameWay = parts.stream().allMatch(part -> part.isCredit() == whole.isCredit());
        boolean addUp = parts.stream().mapToLong(part -> part.amount().cents()).sum()
                == whole.amount().cents();
        return (addUp ? parts.size() > 1 : sameWay && !whole.isCredit()) ? parts : List.of();
    }

    private Booking booking(
            Figure figure, String direction, Detail detail, Booking.References references, String text, boolean isSum) {
        var instructed =
                detail.instructed() != null && detail.instructed().currency().equals(figure.currency())
                        ? detail.instructed()
                        : figure;
        UnaryOperator<Money> signed = amount -> direction.equals("CRDT") ? amount : amount.negated();
        return new Booking(
                day(),
                signed.apply(figure.amount()),
                signed.apply(instructed.amount()),
                figure.currency(),
                detail.party(),
                references,
                Columns.fitted(text, 900),
                isSum,
                detail.returned()
                        || entry.first("RvslInd").matches("true|1")
                        || entry.first("BkTxCd/Domn/Fmly/SubFmlyCd").matches("UPDD|PRDD|RRTN"),
                detail.reason());
    }

    private LocalDate day() {
        var text = required(
                "BookgDt",
                entry.first("BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm"),
                "(19|20)\\d\\d-\\d\\d-\\d\\d.*");
        try {
            return LocalDate.parse(text.substring(0, 10));
        } catch (DateTimeException noSuchDay) {
            throw new Refused("camt-value", line, "BookgDt");
        }
    }

    private String required(String name, String text, String form) {
        if (!text.matches(form)) {
            throw new Refused("camt-value", line, name);
        }
        return text;
    }

    private static String given(String reference) {
        return reference.matches("(?i)NOTPROVIDED|NONREF|0+") ? "" : reference;
    }

    private static String either(String first, String second) {
        return first.isEmpty() ? second : first;
    }
}
