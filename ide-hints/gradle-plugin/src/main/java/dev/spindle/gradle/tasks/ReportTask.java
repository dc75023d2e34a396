package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.Message;
import dev.spindle.hints.build.ReportFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gradle.api.DefaultTask;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.Provider;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;

/** Puts the report of some source sets together. */
@DisableCachingByDefault(because = "It only joins files")
public abstract class ReportTask extends DefaultTask {
  /** The folders that {@link ExamineTask} has filled. */
  @InputFiles
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public abstract ConfigurableFileCollection getResults();

  @Internal
  public abstract DirectoryProperty getFolder();

  @OutputFile
  public Provider<File> getReport() {
    return getFolder()
        .map(folder -> new ReportFolder(folder.getAsFile().toPath()).report().toFile());
  }

  /** {@link DeleteReports} deletes the report, which Gradle need not notice in the same build. */
  public static final class HasReport implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      return ((ReportTask) task).getReport().get().exists();
    }
  }

  @TaskAction
  public void report() throws IOException {
    List<Path> results = Adapters.pathsOf(getResults());
    List<ReportFolder> current = new ArrayList<>();
    List<String> obstacles = new ArrayList<>();
    Set<Message> messages = new LinkedHashSet<>();
    for (Path folder : results) {
      Optional<String> obstacle = ExamineTask.obstacleIn(folder);
      if (obstacle.isPresent()) {
        obstacles.add(obstacle.get());
        messages.add(new Message(Message.Level.WARNING, "", "warning: " + obstacle.get()));
      } else {
        current.add(new ReportFolder(folder));
        Files.readAllLines(folder.resolve(ExamineTask.MESSAGES))
            .forEach(line -> messages.add(Message.ofLine(line)));
      }
    }
    new ReportFolder(Adapters.pathOf(getFolder())).gather(current, obstacles);
    tell(messages);
  }

  void tell(Collection<Message> messages) {
    getLogger()
        .lifecycle("Wrote {}, with {}", getReport().get(), Message.countOf(errorsAmong(messages)));
  }

  static int errorsAmong(Collection<Message> messages) {
    return (int)
        messages.stream().filter(message -> message.level() == Message.Level.ERROR).count();
  }
}
