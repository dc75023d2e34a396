package dev.spindle.hints.plugin;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What follows the plugin's name. */
record PluginArguments(Path dir, Path root) {
  private static final Pattern NAMED = Pattern.compile("(\\w+)=(.*)");
  private static final String USAGE =
      "; write -Xplugin:\"SpindleHints dir=DIR\", and root=DIR if paths should be relative to that";

  /**
   * javac splits the arguments at spaces, so a word without a name continues the path before it.
   */
  static PluginArguments parse(String... words) {
    Map<String, String> values = new HashMap<>();
    String name = "";
    for (String word : words) {
      Matcher named = NAMED.matcher(word);
      if (named.matches() && List.of("dir", "root").contains(named.group(1))) {
        name = named.group(1);
        values.put(name, named.group(2));
      } else if (named.matches() || name.isEmpty()) {
        throw new IllegalArgumentException("\"" + word + "\" is not an argument" + USAGE);
      } else {
        values.merge(name, word, (start, rest) -> start + " " + rest);
      }
    }
    String dir = values.getOrDefault("dir", "");
    if (dir.isEmpty()) {
      throw new IllegalArgumentException("dir is missing" + USAGE);
    }
    return new PluginArguments(path(dir), path(values.getOrDefault("root", "")));
  }

  private static Path path(String text) {
    return Path.of(text.replaceAll("^[\"']|[\"']$", "")).toAbsolutePath().normalize();
  }
}
