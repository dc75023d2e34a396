package dev.spindle.audit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a command printed, with the test's folder taken out of the paths. */
public record Outcome(int status, String out, String err) {
  private static final Pattern FINDING =
      Pattern.compile("(?m)^\\S.*?: (error|warning): \\[(\\w+)] ");

  /** Each as "error Rule" or "warning Rule". */
  public List<String> findings() {
    return FINDING
        .matcher(out)
        .results()
        .map(match -> match.group(1) + " " + match.group(2))
        .toList();
  }

  public Outcome assertFindings(String... expected) {
    assertThat(err).isEmpty();
    assertThat(findings()).as(out).containsExactlyInAnyOrder(expected);
    assertThat(status)
        .as(out)
        .isEqualTo(Stream.of(expected).anyMatch(one -> one.startsWith("error")) ? 1 : 0);
    return this;
  }

  public Outcome assertClean() {
    return assertFindings().assertSays("No findings");
  }

  public Outcome assertSays(String... parts) {
    assertThat(out).contains(parts);
    return this;
  }

  /** Asserts status 2, with a message and no stack trace. */
  public Outcome assertRefused(String... parts) {
    assertThat(err)
        .as(out)
        .startsWith("error: ")
        .contains(parts)
        .doesNotContain("\tat ", "Exception");
    assertThat(out).doesNotContain("No findings");
    assertThat(status).isEqualTo(2);
    return this;
  }

  public JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** From the output in JSON, in order. */
  public List<String> providersOf(String service) {
    return json().getAsJsonArray("services").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(one -> one.get("service").getAsString().equals(service))
        .flatMap(one -> one.getAsJsonArray("providers").asList().stream())
        .map(provider -> provider.getAsJsonObject().get("class").getAsString())
        .toList();
  }
}
