package dev.spindle.hints.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The build's end of a worker. Any thread can give it jobs. The process ends with its standard
 * input, and so with the build, however that ends.
 */
public final class Worker implements AutoCloseable {
  private static final String MAIN = "dev.spindle.hints.worker.Main";
  private static final List<String> JAVAC_PACKAGES =
      List.of(
          "api",
          "code",
          "comp",
          "file",
          "jvm",
          "main",
          "model",
          "parser",
          "processing",
          "tree",
          "util");
  private static final int LINES_KEPT = 30;
  private static final int SECONDS_TO_END = 5;

  private final Process process;
  private final Optional<ClassDataArchive> archive;
  private volatile boolean hasChecked;

  @GuardedBy("itself")
  private final Writer requests;

  @GuardedBy("this")
  private final Map<Integer, CompletableFuture<Protocol.Response>> waiting = new HashMap<>();

  @GuardedBy("this")
  private final Deque<String> lastOutput = new ArrayDeque<>();

  @GuardedBy("this")
  private int lastId;

  @GuardedBy("this")
  private boolean ended;

  /** The Error Prone for a JDK: the last that runs on 17, and the newest that is tested. */
  public static String errorProneFor(int release) {
    return release < 21 ? "2.42.0" : "2.53.0";
  }

  /** {@code classPath} has Spindle's hints and checks, and Error Prone's API. */
  public Worker(Path javaHome, List<Path> classPath, List<String> jvmOptions) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(javaHome.resolve("bin").resolve("java").toString()));
    // The optimising compiler would not pay for itself before the build is over.
    command.add("-XX:TieredStopAtLevel=1");
    List<String> usersOptions =
        Stream.concat(
                jvmOptions.stream(),
                Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                    .map(System::getenv))
            .filter(Objects::nonNull)
            .toList();
    if (usersOptions.stream().noneMatch(options -> options.matches("(?s).*\\+Use\\w+GC.*"))) {
      command.add("-XX:+UseSerialGC");
    }
    command.addAll(List.of("-Xms128m", "-Xss8m"));
    JAVAC_PACKAGES.forEach(
        name ->
            command.add("--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED"));
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-cp",
            classPath.stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator))));
    archive =
        HomeFolder.ofThisUser()
            .flatMap(
                home -> ClassDataArchive.of(home, List.copyOf(command), usersOptions, classPath));
    archive.ifPresent(sharing -> command.addAll(sharing.begin()));
    command.add(MAIN);
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    requests = process.outputWriter(UTF_8);
    Thread reader = new Thread(this::readResponses, "spindle-worker");
    reader.setDaemon(true);
    reader.start();
  }

  /** The exception's message is for the user. */
  public Outcome run(Job job) throws IOException, InterruptedException {
    CompletableFuture<Protocol.Response> answer = new CompletableFuture<>();
    int id;
    synchronized (this) {
      id = ++lastId;
      if (ended) {
        answer.complete(crash());
      } else {
        waiting.put(id, answer);
      }
    }
    send(new Protocol.Request(id, job));
    try {
      Protocol.Response response = answer.get();
      Outcome outcome = response.outcome();
      if (response.badSetting()) {
        throw new BadSettingException(response.failure());
      }
      if (outcome == null) {
        throw new IOException(response.failure());
      }
      if (job.kind() == Job.Kind.CHECK) {
        hasChecked = true;
      }
      return outcome;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** For a job that gets no answer. */
  public void tell(Job job) {
    send(new Protocol.Request(0, job));
  }

  private void send(Protocol.Request request) {
    String line = Protocol.lineOf(request);
    try {
      synchronized (requests) {
        requests.write(line);
        requests.flush();
      }
    } catch (IOException hasEnded) {
      // The reader answers with what the worker printed last, which says more.
    }
  }

  private void readResponses() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        receive(line);
      }
    } catch (IOException | RuntimeException e) {
      receive(e.toString());
    } finally {
      synchronized (this) {
        ended = true;
        waiting.values().forEach(answer -> answer.complete(crash()));
      }
    }
  }

  private synchronized void receive(String line) {
    Optional<Protocol.Response> response = Protocol.read(line, Protocol.Response.class);
    if (response.isPresent()) {
      Objects.requireNonNull(waiting.remove(response.get().id())).complete(response.get());
    } else {
      lastOutput.add(line);
      if (lastOutput.size() > LINES_KEPT) {
        lastOutput.remove();
      }
    }
  }

  @GuardedBy("this")
  private Protocol.Response crash() {
    return Protocol.Response.ofFailure(
        0,
        "The JVM of Spindle's checks has ended. Its last output:\n"
            + String.join("\n", lastOutput));
  }

  /** It holds nothing that needs saving. */
  @Override
  public void close() {
    try {
      process.destroyForcibly().waitFor(SECONDS_TO_END, TimeUnit.SECONDS);
      if (archive.isPresent()) {
        archive.get().end(hasChecked);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
