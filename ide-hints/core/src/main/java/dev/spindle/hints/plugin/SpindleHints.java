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
    Coverage coverage = new Coverage(collector);
    task.addTaskListener(
        new TaskListener() {
          private boolean isListening;

          @Override
          public void started(TaskEvent event) {
            // javac starts its plugins in the order of the options, and by now it has started them
            // all.
            if (event.getKind() == TaskEvent.Kind.PARSE && !isListening) {
              isListening = true;
              task.addTaskListener(coverage);
            }
          }

          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.PARSE) {
              recorder.parsed(event.getCompilationUnit());
            } else if (event.getKind() == TaskEvent.Kind.COMPILATION) {
              export(arguments, recorder, collector, coverage, context);
            }
          }
        });
  }

  private static void export(
      String[] arguments,
      BuildRecorder recorder,
      HintCollector collector,
      Coverage coverage,
      Context context) {
    Log log = Log.instance(context);
    try {
      PluginArguments settings = PluginArguments.parse(arguments);
      new ReportFolder(settings.dir())
          .update(
              recorder.classOutput(),
              recorder::record,
              build ->
                  new SarifRun(settings.root())
                      .of(
                          collector.hints(),
                          coverage.obstacles(build, settings.root(), log.nerrors > 0)));
    } catch (IOException | IllegalArgumentException e) {
      log.rawError(
          -1, "SpindleHints wrote no report: " + (e instanceof IOException ? e : e.getMessage()));
    }
  }
}
