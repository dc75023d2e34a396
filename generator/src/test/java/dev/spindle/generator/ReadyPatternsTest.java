package dev.spindle.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.ServiceId;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadyPatternsTest {
  static Field[] oracleConstants() {
    return nbbrd.service.ServiceId.class.getFields();
  }

  private static Pattern ours(Field oracle) throws ReflectiveOperationException {
    return Pattern.compile((String) ServiceId.class.getField(oracle.getName()).get(null));
  }

  /** One character stands for each class that any of the patterns tells apart. */
  @ParameterizedTest
  @MethodSource("oracleConstants")
  void acceptsWhatTheOracleAccepts(Field oracle) throws ReflectiveOperationException {
    Pattern theirs = Pattern.compile((String) oracle.get(null));
    Pattern ours = ours(oracle);
    List<String> ids = new ArrayList<>(List.of(""));
    for (int i = 0; ids.get(i).length() < 7; i++) {
      for (String next : List.of("a", "Z", "0", "_", "-", "\n")) {
        ids.add(ids.get(i) + next);
      }
    }

    assertThat(ids.stream().filter(ours.asMatchPredicate()).toList())
        .isNotEmpty()
        .isEqualTo(ids.stream().filter(theirs.asMatchPredicate()).toList());
  }

  @ParameterizedTest
  @MethodSource("oracleConstants")
  void knowsEachCharacterAsTheOracleDoes(Field oracle) throws ReflectiveOperationException {
    Pattern theirs = Pattern.compile((String) oracle.get(null));
    Pattern ours = ours(oracle);
    for (char c = 0; c < 300; c++) {
      for (String id :
          List.of(
              "" + c,
              c + "a",
              "a" + c,
              "A" + c,
              "a" + c + "a",
              "Aa" + c,
              "Aa-" + c,
              "Aa_" + c,
              "aAa" + c)) {
        assertThat(ours.matcher(id).matches()).as(id).isEqualTo(theirs.matcher(id).matches());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("oracleConstants")
  void readsEachCharacterAFewTimesAtMost(Field oracle) throws ReflectiveOperationException {
    for (String start : List.of("a", "Aa")) {
      for (String unit : List.of("a", "A", "0", "A0", "_A", "-a", "aA")) {
        String id = start + unit.repeat(20_000) + "!";
        int[] reads = {0};
        CharSequence counted =
            new CharSequence() {
              @Override
              public int length() {
                return id.length();
              }

              @Override
              public char charAt(int index) {
                assertThat(++reads[0] < 4 * id.length()).isTrue();
                return id.charAt(index);
              }

              @Override
              public CharSequence subSequence(int from, int to) {
                return id.subSequence(from, to);
              }

              @Override
              public String toString() {
                return id;
              }
            };

        assertThat(ours(oracle).matcher(counted).matches()).isFalse();
      }
    }
  }
}
