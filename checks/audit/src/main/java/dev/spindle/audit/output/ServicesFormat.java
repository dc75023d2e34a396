package dev.spindle.audit.output;

import dev.spindle.audit.application.Coverage;
import dev.spindle.audit.lookup.Launch;
import java.util.List;
import java.util.stream.Stream;

/** The forms in which an application's services can be written. */
public enum ServicesFormat {
  TEXT,
  JSON,
  PROGUARD,
  JLINK;

  /** What is written, and what its reader should be told besides. */
  public record Written(String text, List<String> warnings, List<String> notes) {}

  public Written write(Launch launch, Coverage read) {
    List<String> notes =
        Stream.concat(
                read.unread().stream().map(TextReport::noteOf),
                Stream.of("Read %s.".formatted(TextReport.extentOf(read))))
            .toList();
    return switch (this) {
      case TEXT -> new Written(new ServiceList(launch).text(), List.of(), notes);
      case JSON -> new Written(new ServiceList(launch).json(read), List.of(), List.of());
      case PROGUARD -> new Written(KeepRules.of(launch), List.of(), notes);
      case JLINK -> {
        LinkedModules modules = LinkedModules.of(launch);
        yield new Written(
            modules.text(),
            modules.automatic().stream()
                .map(
                    name ->
                        name
                            + " is an automatic module, which jlink refuses. Give its jar a module descriptor")
                .toList(),
            notes);
      }
    };
  }
}
