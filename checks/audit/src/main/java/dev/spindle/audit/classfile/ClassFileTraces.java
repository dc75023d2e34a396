package dev.spindle.audit.classfile;

import java.util.List;

/** What makes a class worth a closer look. Few classes have any of it. */
public record ClassFileTraces(
    boolean serviceLoader, boolean annotation, boolean main, boolean servicesFolder) {
  private static final Endings ENDINGS =
      new Endings(
          List.of(
              "java/util/ServiceLoader",
              "addUses",
              "main",
              Annotations.PROVIDER,
              Annotations.DEFINITION,
              Annotations.AUTO_SERVICE));

  public static ClassFileTraces in(ClassBytes bytes) {
    int found = bytes.constantsEndingIn(ENDINGS);
    return new ClassFileTraces(
        (found & 0b11) != 0, found >> 3 != 0, (found & 0b100) != 0, OwnReader.mayBeIn(bytes));
  }
}
