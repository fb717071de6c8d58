package at.tarifblick.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import at.tarifblick.records.table.FileLimits;
import java.io.ByteArrayInputStream;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomerParticularsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        billed_from        | 2026-11                 | 2026-11
        billed_from        | 11/2026                 | 2026-11
        billed_from        | 01.11.2026              | 2026-11
        end                | 31.3.2026               | 2026-03-31
        end                | -                       | ''
        imsi               | 232 17 0000000001       | 232170000000001
        vat_id             | atu 1234 5678           | ATU12345678
        vat_id             | CHE-123.456.789 MWST    | CHE123456789MWST
        language           | de-AT                   | de
        language           | English                 | en
        bars               | SIM, premium_numbers    | premium-numbers sim
        data_limit_abroad  | Waived                  | waived
        personal_limit     | € 12,5                  | 12.50
        monthly_fee        | 21                      | 21.00
        """)
    void eachSpellingOfAValueIsTheSameValue(String column, String cell, String standard) {
        assertThat(read(column, cell).good.getFirst().more().cells())
                .isEqualTo(Map.of(CustomerColumn.valueOf(column.toUpperCase(Locale.ROOT)), standard));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        billed_from        | 2026-13          | is not a month
        billed_from        | Nov-26           | is not a month
        billed_from        | 15.11.2026       | is a day within a month
        end                | 2025-02-28       | is before the start
        imsi               | 2.3217E+14       | lost digits
        imsi               | 23217            | 14 or 15 digits
        vat_id             | ATU1234567       | is not a VAT id
        vat_id             | 12345678         | is not a VAT id
        language           | fr               | is not one of
        bars               | premium          | premium-numbers
        data_limit_abroad  | off              | nor "waived"
        personal_limit     | 1.000            | thousands separator
        personal_limit     | 10000            | more than 9999.00
        monthly_fee        | 20.0049          | fraction of a cent
        monthly_fee        | -5               | is negative
        """)
    void aBadValueIsRejectedWithItsColumnAndCause(String column, String cell, String cause) {
        var rejection = read(column, cell).rejected.getFirst();

        assertThat(rejection.column()).isEqualTo(column);
        assertThat(rejection.reason()).contains(cause);
    }

    @Test
    void aColumnOfTheOperatorsOwnIsIgnoredButAMisspeltFirstMonthIsNot() {
        assertThat(read("imei", "490154203237518").good).hasSize(1);
        assertThatThrownBy(() -> read("billed_form", "2026-11")).hasMessageContaining("is it billed_from?");
    }

    @Test
    void aRowIsReadBackAsItWasWritten() {
        var row = read("end;bars;email;monthly_fee", "2026-01-31;roaming sim;-;21,40")
                .good
                .getFirst();

        assertThat(read(String.join(",", CustomerFile.ALL_COLUMNS) + "\n" + row.asRow() + "\n").good)
                .containsExactly(row);
    }

    private static Rows<CustomerRow> read(String column, String cell) {
        return read("customer;name;number;tariff;start;" + column + "\nK1;Muster;06771234567;liwest-go-5g;2025-03-01;"
                + cell + "\n");
    }

    private static Rows<CustomerRow> read(String file) {
        var rows = new Rows<CustomerRow>();
        CustomerFile.read(new ByteArrayInputStream(file.getBytes(UTF_8)), FileLimits.STANDARD, rows);
        return rows;
    }
}
