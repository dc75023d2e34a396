package dev.spindle.sarif;

import static dev.spindle.sarif.Json.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The report. It has one run for all compilations, since code scanning takes one for each tool. */
public final class SarifLog {
  private SarifLog() {}

  /**
   * One compilation's or audit's share of the report.
   *
   * @param obstacles what kept it from being whole, so that an empty list is not taken for clean
   */
  public static JsonObject run(
      List<JsonObject> rules, List<JsonObject> results, List<String> obstacles) {
    return run(rules, results, obstacles, List.of());
  }

  /** The same, with what a reader should know of the run although it is no fault. */
  public static JsonObject run(
      List<JsonObject> rules,
      List<JsonObject> results,
      List<String> obstacles,
      List<String> notes) {
    return object(
        "rules", rules,
        "results", results,
        "invocation",
            object(
                "executionSuccessful", obstacles.isEmpty(),
                "toolExecutionNotifications",
                    Stream.concat(notifications("error", obstacles), notifications("note", notes))
                        .toList()));
  }

  private static Stream<JsonObject> notifications(String level, List<String> texts) {
    return texts.stream().map(text -> object("level", level, "message", Sarif.message(text)));
  }

  /** Returns what {@link #run} wrote, or fails if it is something else. */
  public static JsonObject requireRun(JsonElement json) {
    if (json instanceof JsonObject run
        && run.get("rules") instanceof JsonArray
        && run.get("results") instanceof JsonArray
        && run.has("invocation")) {
      return run;
    }
    throw new JsonParseException("Not the results of a compilation");
  }

  public static String merge(String tool, List<JsonObject> runs) {
    Map<String, JsonElement> rules = new TreeMap<>();
    Set<JsonElement> results = new LinkedHashSet<>();
    for (JsonObject run : runs) {
      run.getAsJsonArray("rules")
          .forEach(rule -> rules.put(rule.getAsJsonObject().get("id").getAsString(), rule));
      run.getAsJsonArray("results").forEach(results::add);
    }
    JsonObject driver = object("name", tool, "rules", List.copyOf(rules.values()));
    driver.addProperty("version", SarifLog.class.getPackage().getImplementationVersion());
    return Json.print(
        object(
            "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
            "version", "2.1.0",
            "runs",
                List.of(
                    object(
                        "tool", object("driver", driver),
                        "columnKind", "utf16CodeUnits",
                        "newlineSequences", List.of("\r\n", "\n", "\r"),
                        "invocations", runs.stream().map(run -> run.get("invocation")).toList(),
                        "results", List.copyOf(results)))));
  }
}
