package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.Message;
import java.util.Collection;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.tasks.Input;
import org.gradle.work.DisableCachingByDefault;

/** Also prints the findings, and fails on an error. */
@DisableCachingByDefault(because = "It only joins files")
public abstract class CheckTask extends ReportTask {
  /** The source sets that this build does not compile. */
  @Input
  public abstract ListProperty<String> getPassedOver();

  @Override
  void tell(Collection<Message> messages) {
    if (!getPassedOver().get().isEmpty()) {
      getLogger()
          .lifecycle(
              "Spindle has not checked the sources that this build does not compile: {}. \"gradle spindleCheck\" checks all",
              String.join(", ", getPassedOver().get()));
    }
    printAndJudge(messages, this);
  }

  static void printAndJudge(Collection<Message> messages, Task task) {
    messages.forEach(message -> message.inJavacsForm().printTo(Adapters.logOf(task)));
    int errors = errorsAmong(messages);
    if (errors > 0) {
      throw new GradleException(
          "Spindle's checks found %s, shown above. \"gradle spindleFix\" applies the safe fixes"
              .formatted(Message.countOf(errors)));
    }
  }
}
