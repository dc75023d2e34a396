package dev.spindle.examples.pipeline;

import dev.spindle.ServiceProvider;
import java.util.List;

/** Each constant is a plugin for two phases. */
@ServiceProvider(Pipeline.Read.class)
@ServiceProvider(Pipeline.Write.class)
enum Separated implements Pipeline.Read, Pipeline.Write {
  COMMAS("csv", ","),
  LINES("lines", "\n");

  private final String format;
  private final String separator;

  Separated(String format, String separator) {
    this.format = format;
    this.separator = separator;
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public List<String> words(String text) {
    return List.of(text.split(separator, -1));
  }

  @Override
  public String text(List<String> words) {
    return String.join(separator, words);
  }
}
