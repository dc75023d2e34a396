package dev.spindle.examples.pipeline;

import dev.spindle.ServiceProvider;
import java.util.List;

@ServiceProvider
public final class Trim implements Pipeline.Transform {
  @Override
  public int order() {
    return 1;
  }

  @Override
  public List<String> apply(List<String> words) {
    return words.stream().map(String::strip).toList();
  }
}
