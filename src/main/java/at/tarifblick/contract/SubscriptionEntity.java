package at.tarifblick.contract;

import static java.util.Objects.requireNonNullElse;

import at.tarifblick.numbering.SubscriberNumber;
import at.tarifblick.rating.terms.Contract;
import at.tarifblick.rating.terms.ContractEvent;
import at.tarifblick.storage.Columns;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Written once through this class, and afterwards read as a {@link Head}, which is never stale. */
@Entity
@Table(name = "subscription")
class SubscriptionEntity {
    record Head(
            long id,
            long customerId,
            long subscriber,
            String tariffId,
            LocalDate startsOn,
            @Nullable LocalDate endsOn,
            long revision,
            int numberFrom,
            int numberUntil,
            @Nullable LocalDate since,
            @Nullable Integer billedFrom,
            int unaskedFrom,
            @Nullable String imsi,
            String nickname,
            String alertLevels,
            boolean alertsByMail,
            boolean alertsByText,
            boolean suspended,
            @Nullable Long chainId,
            @Nullable Long carriedOverMb) {
        NumberHistory.Period period() {
            return new NumberHistory.Period(id, new SubscriberNumber(subscriber), startsOn, endsOn, tenure());
        }

        Subscription.Tenure tenure() {
            return new Subscription.Tenure(numberFrom, numberUntil);
        }

        /** Without its events and links, for a question that only its own row decides. */
        Subscription alone() {
            return within(this, this, new NumberHistory(0, List.of(period()), null), List.of());
        }

        /**
         * @param origin the first of the linked subscriptions, which has the first tariff and the day from which terms count
         * @param line this owner's first, which has their wishes
         */
        Subscription within(Head origin, Head line, NumberHistory numbers, List<ContractEvent> events) {
            return new Subscription(
                    id,
                    customerId,
                    new SubscriberNumber(subscriber),
                    new Contract(
                            origin.tariffId,
                            requireNonNullElse(origin.since, origin.startsOn),
                            endsOn,
                            events,
                            since == null ? null : startsOn),
                    revision,
                    tenure(),
                    new Subscription.Billable(
                            billedFrom == null ? null : Columns.month(billedFrom),
                            unaskedFrom == 0 ? YearMonth.from(startsOn) : Columns.month(unaskedFrom)),
                    requireNonNullElse(imsi, ""),
                    new Wishes(line.nickname, Wishes.levelsOf(line.alertLevels), line.alertsByMail, line.alertsByText),
                    line.suspended,
                    numbers,
                    line.carriedOver());
        }

        private Subscription.@Nullable CarriedOver carriedOver() {
            return carriedOverMb == null
                    ? null
                    : new Subscription.CarriedOver(
                            Columns.month(requireNonNullElse(billedFrom, unaskedFrom)), carriedOverMb);
        }
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    long customerId;
    long subscriber;
    String tariffId;
    LocalDate startsOn;

    @Nullable
    LocalDate endsOn;

    long revision;
    int numberFrom = Subscription.Tenure.ALWAYS.from();
    int numberUntil = Subscription.Tenure.ALWAYS.until();

    @Nullable
    LocalDate since;

    @Nullable
    Integer billedFrom;

    int unaskedFrom;

    @Nullable
    String imsi;

    String nickname = "";
    String alertLevels = "80";
    boolean alertsByMail = true;
    boolean alertsByText = true;
    boolean suspended;

    @Nullable
    Long chainId;

    @Nullable
    Long carriedOverMb;

    protected SubscriptionEntity() {}

    SubscriptionEntity(
            long customerId, SubscriberNumber number, String tariffId, LocalDate startsOn, YearMonth unaskedFrom) {
        this.unaskedFrom = Columns.of(unaskedFrom);
        this.customerId = customerId;
        subscriber = number.digits();
        this.tariffId = tariffId;
        this.startsOn = startsOn;
    }
}
