package dev.spindle.hints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildRecordTest {
  @TempDir Path folder;

  private Path sample() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("format-1.json")) {
      return Files.write(folder.resolve("record.json"), in.readAllBytes());
    }
  }

  @Test
  void format1OpensWhole() throws IOException {
    BuildRecord record = BuildRecord.read(sample());
    assertThat(record.roots()).containsExactly(Path.of("/project/src"));
    assertThat(record.declaredResourceRoots()).isEmpty();
    assertThat(JsonParser.parseString(record.toJson()))
        .isEqualTo(JsonParser.parseString(Files.readString(sample())));
  }

  @Test
  void aLaterFormatIsRefusedWithTheCure() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("later.json"),
            Files.readString(sample()).replace("\"format\": 1", "\"format\": 99"));
    assertThatThrownBy(() -> BuildRecord.read(file))
        .hasMessageContaining("Update the language server");
  }
}
