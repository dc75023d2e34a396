package dev.spindle.hints.basis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.spindle.hints.build.FileTree;
import dev.spindle.hints.build.Fingerprint;
import dev.spindle.project.ResourceFiles;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the findings of one compilation rest on, within its sources and its output. A build keeps
 * the findings while this holds and the compilation's settings and class path stay the same.
 *
 * @param sourceOutput "" if there is none
 * @param restOfOutput the fingerprint of what the output has beside the sources' classes
 * @param resourceRoots those that a check has searched
 * @param resources the fingerprint of their files
 */
public record FindingsBasis(
    Path classOutput,
    String sourceOutput,
    String restOfOutput,
    List<Path> resourceRoots,
    String resources,
    SourceBasis.Triggers triggers,
    Map<Path, SourceBasis> sources) {
  private static final int LEADING_LINES = 8;

  /** With those that processors have generated. Another execution's have no class in the output. */
  public static List<Path> withGenerated(List<Path> files, String sourceOutput, ClassOutput output)
      throws IOException {
    List<Path> all = new ArrayList<>(files);
    if (!sourceOutput.isEmpty()) {
      all.addAll(output.sourcesIn(Path.of(sourceOutput), Set.copyOf(files)));
    }
    return all;
  }

  /** Of the files in some folders, but for the sources that lie there too. */
  public static String fingerprintOf(List<Path> resourceRoots, Set<Path> sources)
      throws IOException {
    Fingerprint all = new Fingerprint();
    for (Path file : ResourceFiles.under(resourceRoots)) {
      if (!sources.contains(file)) {
        all.add(FileTree.of(file));
      }
    }
    return all.text();
  }

  public boolean hasSameResources() throws IOException {
    return fingerprintOf(resourceRoots, sources.keySet()).equals(resources);
  }

  /** Whether it may still hold once these sources are compiled, as far as their texts tell. */
  public boolean toleratesTextsOf(List<Path> files) throws IOException {
    for (Path file : files) {
      SourceBasis source = sources.get(file);
      if (source == null || !source.toleratesText(file, triggers)) {
        return false;
      }
    }
    return true;
  }

  /** The basis for these compiled sources, if their findings are still the same. */
  public Optional<FindingsBasis> renewedFor(List<Path> files) throws IOException {
    ClassOutput output = new ClassOutput(classOutput);
    if (!new HashSet<>(withGenerated(files, sourceOutput, output)).equals(sources.keySet())) {
      return Optional.empty();
    }
    Map<Path, SourceBasis> renewed = new LinkedHashMap<>();
    Set<String> topLevels = new HashSet<>();
    for (Map.Entry<Path, SourceBasis> source : sources.entrySet()) {
      Optional<SourceBasis> now = source.getValue().renewed(source.getKey(), output, triggers);
      if (now.isEmpty()) {
        return Optional.empty();
      }
      renewed.put(source.getKey(), now.get());
      topLevels.addAll(now.get().topLevels());
    }
    return output.fingerprintWithout(topLevels).equals(restOfOutput) && hasSameResources()
        ? Optional.of(
            new FindingsBasis(
                classOutput,
                sourceOutput,
                restOfOutput,
                resourceRoots,
                resources,
                triggers,
                renewed))
        : Optional.empty();
  }

  public String toText() {
    List<String> lines =
        new ArrayList<>(
            List.of(
                classOutput.toString(),
                sourceOutput,
                restOfOutput,
                lineOf(resourceRoots),
                resources,
                lineOf(triggers.words()),
                lineOf(triggers.loaders()),
                triggers.encoding().name()));
    sources.forEach(
        (file, source) -> {
          lines.add(file.toString());
          lines.add(source.toLine());
        });
    return String.join("\n", lines);
  }

  /** None for a text that is empty or damaged. The checks then simply run again. */
  public static Optional<FindingsBasis> ofText(String text) {
    String[] lines = text.split("\n", -1);
    try {
      Map<Path, SourceBasis> sources = new LinkedHashMap<>();
      for (int i = LEADING_LINES; i < lines.length; i += 2) {
        sources.put(Path.of(lines[i]), SourceBasis.ofLine(lines[i + 1]));
      }
      return Optional.of(
          new FindingsBasis(
              Path.of(lines[0]),
              lines[1],
              lines[2],
              itemsOf(lines[3]).stream().map(Path::of).toList(),
              lines[4],
              new SourceBasis.Triggers(
                  itemsOf(lines[5]), Set.copyOf(itemsOf(lines[6])), Charset.forName(lines[7])),
              sources));
    } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }

  private static String lineOf(Collection<?> items) {
    return items.stream()
        .map(item -> URLEncoder.encode(item.toString(), UTF_8))
        .collect(Collectors.joining(" "));
  }

  private static List<String> itemsOf(String line) {
    List<String> items = new ArrayList<>();
    for (String item : line.isEmpty() ? new String[0] : line.split(" ", -1)) {
      items.add(URLDecoder.decode(item, UTF_8));
    }
    return items;
  }
}
