package dev.spindle.examples.pipeline;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;
import dev.spindle.ServiceId;
import dev.spindle.ServiceSorter;
import java.util.List;

/**
 * Reads a text in one format, passes its words through every transform, and writes them in another.
 */
public final class Pipeline {
  private Pipeline() {}

  @ServiceDefinition
  public interface Read {
    @ServiceId(pattern = ServiceId.KEBAB_CASE)
    String format();

    List<String> words(String text);
  }

  @ServiceDefinition(quantifier = Quantifier.MULTIPLE)
  public interface Transform {
    @ServiceSorter
    int order();

    List<String> apply(List<String> words);
  }

  @ServiceDefinition
  public interface Write {
    @ServiceId(pattern = ServiceId.KEBAB_CASE)
    String format();

    String text(List<String> words);
  }

  public static String convert(String text, String from, String to) {
    List<String> words =
        PipelineLoader.Read.loadById(from).orElseThrow(() -> unknown(from)).words(text);
    for (Transform transform : PipelineLoader.Transform.load()) {
      words = transform.apply(words);
    }
    return PipelineLoader.Write.loadById(to).orElseThrow(() -> unknown(to)).text(words);
  }

  private static IllegalArgumentException unknown(String format) {
    return new IllegalArgumentException("No plugin knows the format " + format);
  }
}
