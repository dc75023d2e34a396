package dev.spindle.gradle.tasks;

import dev.spindle.hints.build.Message;
import java.util.Collection;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.work.DisableCachingByDefault;

/** Also prints the findings, and fails on an error. */
@DisableCachingByDefault(because = "It only joins files")
public abstract class CheckTask extends ReportTask {
  @Override
  void tell(Collection<Message> messages) {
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
