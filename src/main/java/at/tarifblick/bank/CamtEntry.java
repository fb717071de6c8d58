package at.tarifblick.bank;

import static java.util.Objects.requireNonNull;

import at.tarifblick.access.Refused;
import at.tarifblick.rating.money.Money;
import at.tarifblick.storage.Columns;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes sense of one {@code Ntry}, in the spellings of versions 02 to 08. The line is where it begins in its file. */
record CamtEntry(XmlTexts entry, List<Detail> details, int line) {
    private static final Pattern AMOUNT = Pattern.compile("\\+?(?=.*\\d)\\d{0,13}(\\.\\d{0,5})?");
    private static final int LONGEST_ID = 70;

    record Figure(Money amount, String currency) {
        static @Nullable Figure of(XmlTexts texts, int line, String... paths) {
            for (var path : paths) {
                var text = texts.first(path);
                if (!text.isEmpty()) {
                    var currency = texts.first(path + "/@Ccy");
                    if (!AMOUNT.matcher(text).matches()
                            || !currency.matches("[A-Z]{3}")
                            || (currency.equals(Booking.EURO)
                                    && new BigDecimal(text).stripTrailingZeros().scale() > 2)) {
                        throw new Refused("camt-value", line, path);
                    }
                    return new Figure(rounded(text), currency);
                }
            }
            return null;
        }
    }

    /** What the bank says it has kept. Unless it says that the booked amount includes them, other figures must show it. */
    record Charges(Money amount, boolean included) {
        static Charges of(XmlTexts texts) {
            var included = texts.first("Chrgs/Rcrd/ChrgInclInd");
            var amount = Stream.of(texts.first("Chrgs/Rcrd/Amt", "Chrgs/Amt", "Chrgs/TtlChrgsAndTaxAmt")
                            .split(" "))
                    .filter(text -> AMOUNT.matcher(text).matches())
                    .map(CamtEntry::rounded)
                    .reduce(Money.ZERO, Money::plus);
            return new Charges(amount, included.startsWith("true") || included.startsWith("1"));
        }
    }

    /** One {@code TxDtls}. */
    record Detail(
            @Nullable Figure amount,
            @Nullable Figure instructed,
            Charges charges,
            String direction,
            Booking.Party debtor,
            String creditor,
            Booking.References references,
            String text,
            boolean returned,
            String reason) {
        static Detail of(XmlTexts texts, int line) {
            return new Detail(
                    Figure.of(texts, line, "Amt", "AmtDtls/TxAmt/Amt", "AmtDtls/InstdAmt/Amt"),
                    Figure.of(texts, line, "AmtDtls/InstdAmt/Amt"),
                    Charges.of(texts),
                    texts.first("CdtDbtInd"),
                    new Booking.Party(
                            Columns.fitted(texts.first("RltdPties/Dbtr/Pty/Nm", "RltdPties/Dbtr/Nm"), 140),
                            Columns.fitted(texts.first("RltdPties/DbtrAcct/Id/IBAN"), 34)),
                    Columns.fitted(texts.first("RltdPties/Cdtr/Pty/Nm", "RltdPties/Cdtr/Nm"), 140),
                    new Booking.References(
                            given(texts.first("Refs/AcctSvcrRef")),
                            given(texts.first("Refs/MsgId")),
                            given(texts.first("Refs/PmtInfId")),
                            given(texts.first("Refs/EndToEndId")),
                            Columns.fitted(texts.first("Refs/MndtId"), LONGEST_ID)),
                    texts.all(
                            "RmtInf/Ustrd",
                            "RmtInf/Strd/CdtrRefInf/Ref",
                            "RmtInf/Strd/RfrdDocInf/Nb",
                            "RmtInf/Strd/AddtlRmtInf"),
                    texts.hasAnyUnder("RtrInf"),
                    Columns.fitted(texts.first("RtrInf/Rsn/Cd"), 4));
        }
    }

    /** Absent while it is only announced. */
    Optional<BankFile.Entry> booked() {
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
        var none = Detail.of(new XmlTexts(), line);
        var first = details.isEmpty() ? none : details.getFirst();
        if (!several) {
            return Optional.of(new BankFile.Entry(whole(figure, direction, first, first, false), List.of()));
        }
        var whole = whole(figure, direction, none, first, true);
        return Optional.of(new BankFile.Entry(whole, parts(whole, direction)));
    }

    private Booking whole(Figure figure, String direction, Detail about, Detail first, boolean isSum) {
        var references = new Booking.References(
                either(given(entry.first("AcctSvcrRef")), about.references().bank()),
                either(
                        given(entry.first("NtryDtls/Btch/MsgId")),
                        first.references().message()),
                either(
                        given(entry.first("NtryDtls/Btch/PmtInfId")),
                        first.references().batch()),
                about.references().endToEnd(),
                about.references().mandate());
        var charges = Charges.of(entry);
        if (charges.amount().isZero()) {
            charges = new Charges(
                    details.stream().map(detail -> detail.charges().amount()).reduce(Money.ZERO, Money::plus),
                    first.charges().included());
        }
        return booking(
                figure,
                direction,
                about,
                charges,
                references,
                either(about.text(), entry.first("AddtlNtryInf")),
                isSum);
    }

    /** None unless each has its amount, and they are more than a repeat of the sum. Returns need not add up, as their fees may go unnamed. */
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
                        detail.charges(),
                        detail.references(),
                        detail.text(),
                        false))
                .toList();
        boolean sameWay = parts.stream().allMatch(part -> part.isCredit() == whole.isCredit());
        boolean addUp = whole.isOf(parts.stream().map(Booking::amount).reduce(Money.ZERO, Money::plus));
        return (addUp ? parts.size() > 1 : sameWay && !whole.isCredit()) ? parts : List.of();
    }

    private Booking booking(
            Figure figure,
            String direction,
            Detail detail,
            Charges charges,
            Booking.References references,
            String text,
            boolean isSum) {
        UnaryOperator<Money> signed = amount -> direction.equals("CRDT") ? amount : amount.negated();
        var amount = signed.apply(figure.amount());
        var gross = amount.plus(charges.amount());
        var named = Stream.of(detail.instructed(), detail.amount())
                .filter(Objects::nonNull)
                .filter(other -> other.currency().equals(figure.currency()))
                .map(other -> signed.apply(other.amount()))
                .findFirst();
        // Another amount beside a stranger's transfer may mean anything, unless the charges explain it.
        boolean ours = Debit.END_TO_END.matcher(references.endToEnd()).matches();
        var instructed = named.filter(
                        other -> other.equals(gross) || (detail.instructed() != null && (ours || amount.cents() < 0)))
                .orElse(isSum || (charges.included() && named.isEmpty()) ? gross : amount);
        boolean reversal = detail.returned()
                || entry.first("RvslInd").matches("true|1")
                || entry.first("BkTxCd/Domn/Fmly/SubFmlyCd").matches("UPDD|PRDD|RRTN");
        boolean sent =
                amount.cents() < 0 && !reversal && !ours && !detail.creditor().isEmpty();
        return new Booking(
                entry.day(line, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm"),
                amount,
                instructed,
                figure.currency(),
                sent ? new Booking.Party(detail.creditor(), detail.debtor().iban()) : detail.debtor(),
                references,
                Columns.fitted(text, 900),
                isSum,
                reversal,
                detail.reason());
    }

    private String required(String name, String text, String form) {
        if (!text.matches(form)) {
            throw new Refused("camt-value", line, name);
        }
        return text;
    }

    private static Money rounded(String amount) {
        return Money.of(new BigDecimal(amount).setScale(2, RoundingMode.HALF_UP));
    }

    private static String given(String reference) {
        return reference.matches("(?i)NOTPROVIDED|NONREF|0+") ? "" : Columns.fitted(reference, LONGEST_ID);
    }

    private static String either(String first, String second) {
        return first.isEmpty() ? second : first;
    }
}
