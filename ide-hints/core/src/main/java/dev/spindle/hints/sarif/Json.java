package dev.spindle.hints.sarif;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** Writes JSON as nested calls. */
final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private Json() {}

  /** Takes names and values in turn. */
  static JsonObject object(Object... members) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < members.length; i += 2) {
      object.add((String) members[i], GSON.toJsonTree(members[i + 1]));
    }
    return object;
  }

  static JsonObject text(String text) {
    return object("text", text);
  }

  static String print(JsonElement json) {
    return GSON.toJson(json) + "\n";
  }
}
