package dev.spindle.gradletests.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.logging.configuration.ShowStacktrace;
import org.gradle.api.logging.configuration.WarningMode;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.internal.buildoption.Option;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.internal.service.ServiceRegistry;
import org.gradle.launcher.exec.BuildActionResult;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/**
 * Runs one build for each line of its input, offline, as a daemon would. A line has the project's
 * folder and the arguments, separated by tabs.
 */
final class DaemonMain {
  static final String SUCCEEDED = "<<build succeeded>>";
  static final String FAILED = "<<build failed>>";

  private DaemonMain() {}

  public static void main(String[] args) throws IOException {
    PrintStream out = System.out;
    File home = new File(args[0]);
    NativeServices.initializeOnDaemon(home, NativeServices.NativeServicesMode.DISABLED);
    ServiceRegistry logging = LoggingServiceRegistry.newCommandLineProcessLogging();
    LoggingManagerInternal log = logging.getFactory(LoggingManagerInternal.class).create();
    log.start();
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        BuildProcessState process =
            new BuildProcessState(
                true,
                AgentStatus.disabled(),
                ClassPath.EMPTY,
                logging,
                NativeServices.getInstance())) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        StartParameterInternal build = parse(List.of(line.split("\t", -1)), home);
        log.setLevelInternal(build.getLogLevel());
        boolean failed = execute(build, process).hasFailure();
        log.flush();
        out.println(failed ? FAILED : SUCCEEDED);
      }
    } catch (RuntimeException | Error e) {
      e.printStackTrace(out);
    } finally {
      // Gradle leaves threads behind.
      Runtime.getRuntime().halt(0);
    }
  }

  private static StartParameterInternal parse(List<String> words, File home) {
    StartParameterInternal build = new StartParameterInternal();
    build.setGradleUserHomeDir(home);
    build.setCurrentDir(new File(words.get(0)));
    build.setOffline(true);
    // So a deprecated call, which a later Gradle would refuse, fails the test.
    build.setWarningMode(WarningMode.Fail);
    List<String> tasks = new ArrayList<>();
    Map<String, String> properties = new TreeMap<>();
    for (String word : words.subList(1, words.size())) {
      switch (word) {
        case "--info" -> build.setLogLevel(LogLevel.INFO);
        case "--parallel" -> build.setParallelProjectExecutionEnabled(true);
        case "--build-cache" -> build.setBuildCacheEnabled(true);
        case "--configuration-cache" -> build.setConfigurationCache(Option.Value.value(true));
        case "--stacktrace" -> build.setShowStacktrace(ShowStacktrace.ALWAYS);
        default -> {
          if (word.startsWith("-P")) {
            String[] pair = (word.substring(2) + "=").split("=", -1);
            properties.put(pair[0], pair[1]);
          } else {
            tasks.add(word);
          }
        }
      }
    }
    build.setTaskNames(tasks);
    build.setProjectProperties(properties);
    return build;
  }

  private static BuildActionResult execute(
      StartParameterInternal build, BuildProcessState process) {
    return process
        .getServices()
        .get(BuildExecutor.class)
        .execute(
            new ExecuteBuildAction(build),
            new DefaultBuildActionParameters(
                System.getProperties(),
                System.getenv(),
                build.getCurrentDir(),
                build.getLogLevel(),
                false,
                ClassPath.EMPTY),
            new DefaultBuildRequestContext(
                new DefaultBuildRequestMetaData(System.currentTimeMillis()),
                new DefaultBuildCancellationToken(),
                new NoOpBuildEventConsumer()));
  }
}
