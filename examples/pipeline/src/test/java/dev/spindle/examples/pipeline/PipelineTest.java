package dev.spindle.examples.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class PipelineTest {
  @Test
  void runsTheThreePhasesAndTheTransformsInOrder() {
    assertThat(Pipeline.convert("wool, flax,wool ", "csv", "lines")).isEqualTo("wool\nflax");
  }

  @Test
  void namesAFormatThatNoPluginKnows() {
    assertThatThrownBy(() -> Pipeline.convert("", "csv", "xml")).hasMessageContaining("xml");
  }
}
