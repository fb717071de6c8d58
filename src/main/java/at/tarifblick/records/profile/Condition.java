package at.tarifblick.records.profile;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.numbering.Uris;
import at.tarifblick.records.table.Cells;
import java.util.List;
import java.util.Optional;

/** Something that a row's cell may meet. */
public sealed interface Condition {
    String column();

    /** The cells are those of the columns, and of the fields {@code service} and {@code direction}. */
    boolean holds(Cells row, Known known);

    /** In any letter case. A star at a value's end stands for any rest. */
    record OneOf(String column, List<String> values) implements Condition {
        @Override
        public boolean holds(Cells row, Known known) {
            var text = row.text(column);
            return values.stream()
                    .anyMatch(value -> text.equalsIgnoreCase(value)
                            || (value.length() > 1
                                    && value.endsWith("*")
                                    && text.regionMatches(true, 0, value, 0, value.length() - 1)));
        }
    }

    record SameNumber(String column, String other) implements Condition {
        @Override
        public boolean holds(Cells row, Known known) {
            var number = subscriber(row.text(column));
            return number.isPresent() && number.equals(subscriber(row.text(other)));
        }
    }

    record Is(String column, Shape shape) implements Condition {
        @Override
        public boolean holds(Cells row, Known known) {
            var text = row.text(column);
            return switch (shape) {
                case EMPTY -> text.isEmpty();
                case KNOWN -> subscriber(text).filter(known::isSubscriber).isPresent();
                case SUBSCRIBER ->
                    subscriber(text)
                            .filter(number ->
                                    number.toString().matches("\\+436[5-9]\\d{7,}") || known.isSubscriber(number))
                            .isPresent();
                case FOREIGN -> Uris.number(text).matches("(\\+|00)(?!43)[1-9][\\d ]{6,}");
            };
        }
    }

    enum Shape {
        EMPTY,
        /** The number of a contract in this installation. */
        KNOWN,
        /** That, or any Austrian mobile number. */
        SUBSCRIBER,
        FOREIGN
    }

    private static Optional<SubscriberNumber> subscriber(String text) {
        return text.isEmpty() ? Optional.empty() : SubscriberNumber.tryParse(Uris.number(text));
    }
}
