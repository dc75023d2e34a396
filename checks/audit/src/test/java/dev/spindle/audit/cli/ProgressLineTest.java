package dev.spindle.audit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.spindle.audit.Audit;
import dev.spindle.audit.Settings;
import dev.spindle.audit.application.Progress;
import dev.spindle.audit.application.Role;
import dev.spindle.audit.application.Told;
import dev.spindle.audit.path.PathList;
import dev.spindle.audit.testing.WorkshopTest;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ProgressLineTest extends WorkshopTest {
  private final StringWriter terminal = new StringWriter();
  private final Progress progress = new Progress();
  private final ProgressLine line = new ProgressLine(progress, new PrintWriter(terminal));

  @Test
  void followsTheAuditAndLeavesNoTrace() {
    shop.jar("app.jar", app());
    line.show();
    try (Audit audit =
        new Audit(
            new Settings(
                PathList.of(List.of(shop.path("app.jar"))),
                PathList.NONE,
                false,
                OptionalInt.empty(),
                Role.UNDECLARED,
                List.of(),
                Told.NOTHING),
            progress)) {
      assertThat(audit.coverage().gaps()).isEmpty();
      line.show();
    }
    line.close();

    assertThat(progress.done()).isEqualTo(progress.expected()).isEqualTo(4);
    assertThat(line.show()).isFalse();
    assertThat(terminal.toString()).isEqualTo("\rOpening the jars\rJudging         \r       \r");
  }

  @Test
  void aShortRunShowsNothing() {
    line.close();
    assertThat(terminal.toString()).isEmpty();
  }
}
