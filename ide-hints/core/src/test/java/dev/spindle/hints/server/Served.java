package dev.spindle.hints.server;

import dev.spindle.hints.build.Stamps;
import dev.spindle.hints.testing.Editor;
import dev.spindle.testing.Project;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.io.TempDir;

/** What the server's tests share: folders, and a server in this JVM. */
abstract class Served {
  @TempDir Path folder;
  @TempDir Path temporary;
  Stamps stamps = Stamps.ofThisUser();

  /** An editor that has not said a word yet. */
  Editor connect(Project project) throws IOException {
    Pipe requests = Pipe.open();
    Pipe responses = Pipe.open();
    Path scratch = temporary.toRealPath();
    CompletableFuture<Integer> status =
        CompletableFuture.supplyAsync(
            () -> {
              try (OutputStream out = Channels.newOutputStream(responses.sink())) {
                return SpindleServer.serve(
                    new BufferedInputStream(Channels.newInputStream(requests.source())),
                    out,
                    scratch,
                    stamps);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            task -> new Thread(task).start());
    return new Editor(
        project,
        Channels.newInputStream(responses.source()),
        Channels.newOutputStream(requests.sink()),
        status);
  }

  Editor edit(Project project) throws IOException {
    return connect(project).initialize(Map.of());
  }
}
