package dev.spindle.audit.rules;

import dev.spindle.ServiceProvider;
import dev.spindle.audit.application.Jar;
import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.archive.Signatures;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.diagnosis.Cures;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.path.Root;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

@ServiceProvider
public final class SignatureBroken implements Rule {
  @Override
  public Level level() {
    return Level.ERROR;
  }

  @Override
  public String summary() {
    return "A jar's signature does not fit its contents, so the JVM refuses its classes";
  }

  @Override
  public void check(Launch launch, Consumer<Fault> faults) {
    for (Jar jar : launch.jars()) {
      Root root = jar.root();
      // No class loader verifies a folder. What cannot be read has been reported.
      if (jar.signatureFiles().isEmpty()
          || root.archive().isFolder()
          || !root.entryOf("").isEmpty()
          || !jar.gaps().isEmpty()
          || !jar.scope().equals(launch.application().scope())) {
        continue;
      }
      failureIn(jar)
          .ifPresent(
              failure ->
                  faults.accept(
                      new Fault(
                          jar,
                          root.archive().place(jar.signatureFiles().iterator().next()),
                          "",
                          "",
                          "The signature does not fit this jar, so the JVM will throw SecurityException when it reads from it: "
                              + failure,
                          cureOf(failure, new Cures(launch, jar)))));
    }
  }

  /** A merge replaces the manifest, and so breaks the signature file itself. */
  private static String cureOf(String failure, Cures cures) {
    return failure.contains("digest error for") || failure.startsWith("the signers")
        ? "Sign the jar after the last change to it"
        : cures.dropSignatures();
  }

  /** A signature that a merge left over fails on any class, so one is enough of a dependency. */
  private static Optional<String> failureIn(Jar jar) {
    Root root = jar.root();
    List<String> entries =
        Stream.concat(
                root.classNames()
                    .filter(name -> !name.equals("module-info"))
                    .limit(root.isOwn() ? Long.MAX_VALUE : 1)
                    .map(name -> root.entryOf(Names.fileOf(name))),
                jar.serviceFiles().keySet().stream().map(Cures::fileOf).filter(root.archive()::has))
            .toList();
    try {
      return Signatures.failureIn(root.archive(), jar.signatureFiles(), entries);
    } catch (IOException e) {
      throw new BadInputException(root.place(), e);
    }
  }
}
