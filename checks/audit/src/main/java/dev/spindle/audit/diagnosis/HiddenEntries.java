package dev.spindle.audit.diagnosis;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.application.ServiceFile;
import dev.spindle.audit.lookup.Launch;
import java.util.List;
import java.util.function.Consumer;

/** Finds the entries that are in an archive, but where ServiceLoader does not read them. */
public final class HiddenEntries {
  private static final int MAX_NAME = 300;

  private HiddenEntries() {}

  public static void checkCopies(
      Launch launch, Jar jar, String service, List<ServiceFile> copies, Consumer<Fault> faults) {
    for (ServiceFile copy : copies) {
      for (String name : copy.entries()) {
        if (launch.classes().isSubtype(name, service)
            && !launch.search(service).registered().contains(name)) {
          faults.accept(
              new Fault(
                      jar,
                      copy.place(),
                      service,
                      name,
                      "The archive holds this file %d times and only one is read, so ServiceLoader will never return %s"
                          .formatted(copies.size(), name),
                      new Cures(launch, jar).merge())
                  .harmlessIf(!launch.classes().mayExist(service)));
        }
      }
    }
  }

  /** Concatenation hides a file's first entry in the comment that ended the file before it. */
  public static void checkComments(
      Launch launch, Jar jar, String service, ServiceFile file, Consumer<Fault> faults) {
    for (String line : file.text().lines().filter(text -> text.contains("#")).toList()) {
      String tail = line.strip().substring(Math.max(0, line.strip().length() - MAX_NAME));
      int word = tail.length();
      while (word > 0
          && (Character.isJavaIdentifierPart(tail.charAt(word - 1))
              || tail.charAt(word - 1) == '.')) {
        word--;
      }
      // A name that is a word of its own was commented out on purpose.
      if (launch.classes().jarOf(tail.substring(word)).isPresent()) {
        continue;
      }
      for (int start = word + 1; start < tail.lastIndexOf('.'); start++) {
        String name = tail.substring(start);
        if (launch.classes().jarOf(name).isPresent()
            && launch.classes().isSubtype(name, service)
            && !name.equals(service)
            && !launch.search(service).registered().contains(name)) {
          faults.accept(
              new Fault(
                      jar,
                      file.place(),
                      service,
                      name,
                      "The entry %s was joined to the end of a comment, so ServiceLoader will never return it"
                          .formatted(name),
                      new Cures(launch, jar).separate())
                  .harmlessIf(!launch.classes().mayExist(service)));
          break;
        }
      }
    }
  }
}
