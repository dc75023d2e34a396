package dev.spindle.hints.build;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Reads sources for their traces only if they have changed, within a build or since the last. */
public final class TraceCache {
  private static final String KEY = "key";
  private static final String ANNOTATED = "annotated";
  private static final String SERVICES = "services";

  private final Map<String, ServiceTraces> known = new ConcurrentHashMap<>();

  /**
   * Some sources, and where their traces are kept.
   *
   * @param key changes when one of the files does
   */
  public record Subject(String key, List<Path> files, Charset encoding, Path stateFile) {}

  /** It writes nothing, so it can run before a clean. */
  public ServiceTraces of(Subject sources) throws IOException {
    ServiceTraces traces = known.get(sources.key());
    if (traces == null) {
      BuildState state = new BuildState(sources.stateFile());
      traces =
          state.holds(KEY, sources.key())
              ? new ServiceTraces(
                  state.lines(ANNOTATED).stream().map(Path::of).toList(),
                  state.holds(SERVICES, "true"))
              : ServiceTraces.in(sources.files(), sources.encoding());
      known.put(sources.key(), traces);
    }
    return traces;
  }

  public static boolean isSaved(Subject sources) {
    return new BuildState(sources.stateFile()).holds(KEY, sources.key());
  }

  public void save(Subject sources) throws IOException {
    if (!sources.files().isEmpty()) {
      ServiceTraces traces = of(sources);
      BuildState state = new BuildState(sources.stateFile());
      state.put(
          ANNOTATED,
          traces.annotated().stream().map(Path::toString).collect(Collectors.joining("\n")));
      state.put(SERVICES, String.valueOf(traces.services()));
      state.put(KEY, sources.key());
      state.save();
    }
  }
}
