package dev.spindle.generator.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** For a build tool, which copies hand-written service files between runs of the generator. */
public final class GeneratedEntries {
  /** Where the generator lists them, among the generated sources. */
  public static final String LEDGER = Ledger.NAME;

  private GeneratedEntries() {}

  /** A file of the output without its generated entries. */
  public static byte[] removedFrom(byte[] file) {
    MergedFile parsed = new MergedFile(file);
    return parsed.generated().isEmpty() ? file : parsed.render(List.of());
  }

  /** The generated entries of a file in the output, above another hand-written part. */
  public static byte[] above(byte[] handWritten, byte[] earlier) {
    List<Entry> entries = new ArrayList<>();
    new MergedFile(earlier)
        .generated()
        .forEach(
            (provider, position) ->
                entries.add(new Entry("", provider, position, "", Optional.empty())));
    return entries.isEmpty() ? handWritten : new MergedFile(handWritten).render(entries);
  }
}
