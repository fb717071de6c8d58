package at.tarifblick.ui.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthenticationMethodsTest {
    @ParameterizedTest
    @CsvSource({
        "mfa, true",
        "pwd otp, true",
        "pwd sms, true",
        "hwk pin, true",
        "swk fpt, true",
        "otp, false",
        "hwk, false",
        "otp otp, false",
        "otp sms, false",
        "pwd kba, false",
        "hwk user, false"
    })
    void twoFactorsAreOfTwoKinds(String methods, boolean twoFactors) {
        assertThat(AuthenticationMethods.areTwoFactors(List.of(methods.split(" ", -1))))
                .isEqualTo(twoFactors);
    }
}
