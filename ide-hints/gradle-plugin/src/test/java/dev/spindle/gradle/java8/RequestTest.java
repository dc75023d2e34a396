package dev.spindle.gradle.java8;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
  @ParameterizedTest
  @CsvSource({
    "spindleCheck, :core-api, true",
    "sC, :core-api, true",
    "spindle-check, :, true",
    ":spindleCheck, :, true",
    ":spindleCheck, :core-api, false",
    ":core-api:spindleCheck, :core-api, true",
    "cA:spCh, :libs:core-api, true",
    ":other:spindleCheck, :core-api, false",
    ":core-api:spindleCheck, :, false",
    "check, :, false",
    "s, :, false",
    "spotlessCheck, :, false",
    "spindleCheckAll, :, false",
    "--tests, :, false"
  })
  void aSelectorNamesTheTaskAsGradleWouldTakeIt(String selector, String project, boolean names) {
    assertThat(Request.selects(selector, project, "spindleCheck")).isEqualTo(names);
  }
}
