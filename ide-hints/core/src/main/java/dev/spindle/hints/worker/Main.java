package dev.spindle.hints.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import dev.spindle.hints.build.BadSettingException;
import dev.spindle.hints.build.Job;
import dev.spindle.hints.build.Protocol;
import dev.spindle.hints.check.BuildCheck;
import dev.spindle.hints.fixer.BuildFixer;
import dev.spindle.hints.javac.CheckRunner;
import dev.spindle.hints.javac.ProjectProcessors;
import dev.spindle.hints.relay.LoneGeneration;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Answers the requests on standard input, side by side, and ends when that does. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    PrintStream responses = new PrintStream(System.out, false, UTF_8);
    // Both go down one pipe, so a processor's output must not come into the middle of a response.
    System.setOut(responses);
    System.setErr(responses);
    BuildCheck check = new BuildCheck();
    ExecutorService threads = Executors.newCachedThreadPool();
    threads.execute(check::warmUp);
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Protocol.Request request = Protocol.read(line, Protocol.Request.class).orElseThrow();
        if (request.job().kind() == Job.Kind.BEGIN_CHECK) {
          // On this thread, so that the check itself cannot come first.
          check.begin(request.job(), threads);
          continue;
        }
        threads.execute(
            () -> {
              responses.print(Protocol.lineOf(answer(request, check)));
              responses.flush();
            });
      }
    } finally {
      // A processor may have left threads behind.
      Runtime.getRuntime().halt(0);
    }
  }

  private static Protocol.Response answer(Protocol.Request request, BuildCheck check) {
    Job job = request.job();
    try {
      CheckRunner.requireKnown(job.namedChecks());
      CheckRunner.requireKnown(job.chosen());
      return new Protocol.Response(
          request.id(),
          switch (job.kind()) {
            case GENERATE -> new LoneGeneration(job).run();
            case BEGIN_CHECK, CHECK, CHECK_ALL_CODE -> check.run(job);
            case FIX, MIGRATE -> new BuildFixer(job).run();
          },
          "",
          false);
    } catch (BadSettingException e) {
      return new Protocol.Response(request.id(), null, String.valueOf(e.getMessage()), true);
    } catch (IllegalArgumentException refusedByJavac) {
      return Protocol.Response.ofFailure(request.id(), String.valueOf(refusedByJavac.getMessage()));
    } catch (OutOfMemoryError e) {
      return Protocol.Response.ofFailure(
          request.id(), "Spindle's checks ran out of memory. Give their JVM a larger -Xmx");
    } catch (IOException | RuntimeException | Error e) {
      if (ProjectProcessors.haveCaused(e)) {
        return Protocol.Response.ofFailure(
            request.id(),
            "An annotation processor of the project fails on JDK %d, where Spindle has to run it: %s"
                .formatted(Runtime.version().feature(), Throwables.getRootCause(e)));
      }
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      return Protocol.Response.ofFailure(request.id(), "Spindle's checks failed: " + trace);
    }
  }
}
