package dev.spindle.hints.server;

import dev.spindle.hints.build.Scratch;
import dev.spindle.hints.build.Stamps;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the language server on standard input and output. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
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
    System.exit(SpindleServer.serve(System.in, protocol, scratch, Stamps.ofThisUser()));
  }
}
