package dev.spindle.hints.server;

import dev.spindle.hints.build.Scratch;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Runs the language server on standard input and output. */
public final class Main {
  private Main() {}

  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      System.err.println(
          "Spindle's language server needs a JDK, and "
              + System.getProperty("java.home")
              + " has no compiler.");
      System.exit(2);
    }
    // An annotation processor that prints must not corrupt the protocol.
    OutputStream protocol = new BufferedOutputStream(System.out);
    System.setOut(System.err);

    Path scratch = Files.createTempDirectory("spindle-hints").toRealPath();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> Scratch.delete(scratch)));
    SpindleServer server = new SpindleServer(scratch);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, System.in, protocol);
    server.connect(launcher.getRemoteProxy());
    launcher.startListening().get();
    server.exit();
  }
}
