package dev.spindle.audit.application;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ModuleInfo;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A release of which the audit's JDK has no description, and for which that has to stand in. */
record UnknownJdk(int release, RunningJdk running) implements Jdk {
  private static final Pattern OF_ANY_JDK = Pattern.compile("(java|jdk)\\..*");
  private static final Pattern OF_OLD_JDK = Pattern.compile("(javax|sun|com\\.sun|org\\.omg)\\..*");

  @Override
  public List<ModuleInfo> modules() {
    return running.modules();
  }

  @Override
  public List<ModuleInfo> onRequest() {
    return running.onRequest();
  }

  @Override
  public Optional<String> moduleOf(String className) {
    return running.moduleOf(className);
  }

  @Override
  public Optional<ClassBytes> readClass(String name) throws IOException {
    return running.readClass(name);
  }

  @Override
  public boolean mayHaveUnseen(String name) {
    // What was removed does not come back.
    if (release > RELEASE && EarlierApis.OF_THIS_JDK.anyHas(name)) {
      return false;
    }
    return OF_ANY_JDK.matcher(name).matches()
        || moduleOf(name).isPresent()
        || (release <= EarlierJdk.LAST_WITH_JAVA_EE && OF_OLD_JDK.matcher(name).matches());
  }

  @Override
  public Optional<String> caveat() {
    return Optional.of(
        "This runtime, Java %d, cannot tell which classes JDK %d has, so its own stand in. To judge those too, run the audit on a full JDK %d or later"
            .formatted(RELEASE, release, Math.max(release, RELEASE)));
  }
}
