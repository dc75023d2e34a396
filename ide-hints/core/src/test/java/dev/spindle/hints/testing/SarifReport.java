package dev.spindle.hints.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.contrastsecurity.sarif.ArtifactChange;
import com.contrastsecurity.sarif.Invocation;
import com.contrastsecurity.sarif.Region;
import com.contrastsecurity.sarif.Replacement;
import com.contrastsecurity.sarif.Result;
import com.contrastsecurity.sarif.Run;
import com.contrastsecurity.sarif.SarifSchema210;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A report as another tool sees it: validated against the schema, and read with java-sarif. */
public record SarifReport(Run run, Path root) {
  private static final ObjectMapper JSON = new ObjectMapper();

  public static SarifReport read(Path file, Path root) {
    try (InputStream in =
        SarifSchema210.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      JsonNode report = JSON.readTree(file.toFile());
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                  .getSchema(JSON.readTree(in))
                  .validate(report))
          .isEmpty();
      List<Run> runs = JSON.treeToValue(report, SarifSchema210.class).getRuns();
      assertThat(runs).hasSize(1);
      return new SarifReport(runs.get(0), root);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each result as "level rule uri", and the text in its region. */
  public List<String> summary() {
    return run.getResults().stream().map(this::summary).toList();
  }

  private String summary(Result result) {
    var location = result.getLocations().get(0).getPhysicalLocation();
    String uri = location.getArtifactLocation().getUri();
    byte[] file = bytesOf(uri);
    int[] range = range(file, location.getRegion());
    return String.join(
        " ",
        result.getLevel().value(),
        result.getRuleId(),
        uri,
        new String(file, range[0], range[1] - range[0], UTF_8));
  }

  /** Why the run was not whole. It fails if an invocation's verdict says otherwise. */
  public List<String> obstacles() {
    List<String> obstacles = new ArrayList<>();
    for (Invocation invocation : run.getInvocations()) {
      assertThat(invocation.getExecutionSuccessful())
          .isEqualTo(invocation.getToolExecutionNotifications().isEmpty());
      invocation
          .getToolExecutionNotifications()
          .forEach(it -> obstacles.add(it.getMessage().getText()));
    }
    return obstacles;
  }

  public List<String> fingerprints() {
    return run.getResults().stream()
        .map(result -> result.getPartialFingerprints().getAdditionalProperties().get("spindle/v1"))
        .toList();
  }

  /** Applies the first fix of each result, each in the coordinates of the unchanged file. */
  public void applyFixes() throws IOException {
    Map<String, List<Replacement>> byFile = new TreeMap<>();
    for (Result result : run.getResults()) {
      for (ArtifactChange change : result.getFixes().iterator().next().getArtifactChanges()) {
        byFile
            .computeIfAbsent(change.getArtifactLocation().getUri(), unused -> new ArrayList<>())
            .addAll(change.getReplacements());
      }
    }
    for (Map.Entry<String, List<Replacement>> file : byFile.entrySet()) {
      byte[] original = bytesOf(file.getKey());
      ByteArrayOutputStream edited = new ByteArrayOutputStream();
      file.getValue()
          .sort(
              Comparator.comparingInt(
                  replacement -> range(original, replacement.getDeletedRegion())[0]));
      int done = 0;
      for (Replacement replacement : file.getValue()) {
        int[] range = range(original, replacement.getDeletedRegion());
        edited.write(original, done, range[0] - done);
        edited.write(replacement.getInsertedContent().getText().getBytes(UTF_8));
        done = range[1];
      }
      edited.write(original, done, original.length - done);
      Files.write(pathOf(file.getKey()), edited.toByteArray());
    }
  }

  private static int[] range(byte[] file, Region region) {
    return region.getByteLength() != null
        ? new int[] {region.getByteOffset(), region.getByteOffset() + region.getByteLength()}
        : new int[] {
          offset(file, region.getStartLine(), region.getStartColumn()),
          offset(file, region.getEndLine(), region.getEndColumn())
        };
  }

  private static int offset(byte[] file, int line, int column) {
    String[] lines = new String(file, UTF_8).split("(?<=\n)", -1);
    return (String.join("", Arrays.copyOf(lines, line - 1))
            + lines[line - 1].substring(0, column - 1))
        .getBytes(UTF_8)
        .length;
  }

  private Path pathOf(String uri) {
    return Path.of(root.toUri().resolve(uri));
  }

  private byte[] bytesOf(String uri) {
    try {
      return Files.readAllBytes(pathOf(uri));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
