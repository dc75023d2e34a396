package dev.spindle.examples.comparator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void comparatorsApplyInTheOrderOfTheirPositions() {
    assertThat(Words.sorted(List.of("Yarn", "spindle", "wool", "a")))
        .containsExactly("a", "wool", "Yarn", "spindle");
  }
}
