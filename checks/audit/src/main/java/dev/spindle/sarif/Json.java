package dev.spindle.sarif;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/** Writes JSON as nested calls. */
public final class Json {
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private Json() {}

  /** Takes names and values in turn. */
  public static JsonObject object(Object... members) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < members.length; i += 2) {
      object.add((String) members[i], GSON.toJsonTree(members[i + 1]));
    }
    return object;
  }

  public static JsonElement array(List<?> elements) {
    return GSON.toJsonTree(elements);
  }

  public static String print(JsonElement json) {
    StringBuilder text = new StringBuilder();
    // Gson leaves DEL, the C1 controls and the marks of direction as they are, for a terminal to
    // obey.
    for (char c : GSON.toJson(json).toCharArray()) {
      if (c >= 0x7F && (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT)) {
        text.append("\\u%04x".formatted((int) c));
      } else {
        text.append(c);
      }
    }
    return text.append('\n').toString();
  }
}
