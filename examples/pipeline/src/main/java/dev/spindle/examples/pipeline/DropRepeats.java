package dev.spindle.examples.pipeline;

import dev.spindle.ServiceProvider;
import java.util.List;

/** Comes after {@link Trim}, which turns more words into repeats. */
@ServiceProvider
public final class DropRepeats implements Pipeline.Transform {
  @Override
  public int order() {
    return 2;
  }

  @Override
  public List<String> apply(List<String> words) {
    return words.stream().distinct().toList();
  }
}
