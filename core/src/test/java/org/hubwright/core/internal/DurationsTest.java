package org.hubwright.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "15min,PT15M,15min",
        "1.5 h,PT90M,90min",
        "1h30min,PT90M,90min",
        "2 days,PT48H,2d",
        "1d,PT24H,24h",
        "PT5M,PT5M,5min",
        "0,PT0S,0h",
        "0.25s,PT0.25S,0.25s",
        "1w,PT168H,7d"
    })
    void readsAndWrites(String text, Duration duration, String written) {
        assertThat(Durations.parse(text)).isEqualTo(duration);
        assertThat(Durations.text(duration)).isEqualTo(written);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "3", "h", "-1h", "1M", "1 month", "1,5h", "1 5h", "1.2.3h", "P1M", "99999999999999999999d"})
    void refusesTheRest(String text) {
        assertThat(Durations.parse(text)).isNull();
    }
}
