package dev.spindle.hints.plugin;

import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.spindle.ServiceProvider;
import dev.spindle.hints.HintCollector;
import dev.spindle.hints.build.ReportFolder;
import dev.spindle.hints.sarif.SarifRun;
import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * {@code -Xplugin:"SpindleHints dir=DIR root=ROOT"}: reports findings as SARIF, and records the
 * build.
 */
@ServiceProvider(Plugin.class)
public final class SpindleHints implements Plugin {

  @Override
  public String getName() {
    return "SpindleHints";
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    Context context = ((BasicJavacTask) task).getContext();
    HintCollector collector = new HintCollector(UnaryOperator.identity());
    collector.listenIn(context);
    BuildRecorder recorder = new BuildRecorder(context);
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.PARSE) {
              recorder.parsed(event.getCompilationUnit());
            } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
              export(arguments, recorder, collector, context);
            }
          }
        });
  }

  private static void export(
      String[] arguments, BuildRecorder recorder, HintCollector collector, Context context) {
    Log log = Log.instance(context);
    try {
      PluginArguments settings = PluginArguments.parse(arguments);
      Optional<String> obstacle = Optional.empty();
      if (collector.compilation().isEmpty()) {
        obstacle =
            Optional.of(
                log.nerrors > 0
                    ? "No check ran, because javac has errors of its own."
                    : "No check ran. Is -Xplugin:ErrorProne missing, or are they all turned off?");
      }
      new ReportFolder(settings.dir())
          .update(
              recorder.classOutput(),
              recorder::record,
              new SarifRun(settings.root()).of(collector.hints(), obstacle.stream().toList()));
    } catch (IOException | IllegalArgumentException e) {
      log.rawError(
          -1, "SpindleHints wrote no report: " + (e instanceof IOException ? e : e.getMessage()));
    }
  }
}
