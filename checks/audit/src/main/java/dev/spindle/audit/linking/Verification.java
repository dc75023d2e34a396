package dev.spindle.audit.linking;

import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.Names;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Finds an absent class that the JVM's verifier loads. To see that one type can stand for another,
 * it loads the expected one, and the actual one too unless the first is an interface. That happens
 * for every method of a class, whether it is ever called or not.
 */
final class Verification extends ClassVisitor {
  private final Loader loader;
  private String owner = "";
  private Optional<Lack> lack = Optional.empty();

  private Verification(Loader loader) {
    super(Opcodes.ASM9);
    this.loader = loader;
  }

  static Optional<Lack> of(ClassBytes bytes, Loader loader) {
    Verification verification = new Verification(loader);
    try {
      bytes.acceptWithFrames(verification);
    } catch (IOException damagedOrWithSubroutines) {
      // What was found before still holds.
    }
    return verification.lack;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      String signature,
      String superName,
      String[] interfaces) {
    owner = name;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return lack.isPresent()
        ? null
        : new Assignments(
            owner, access, name, descriptor, (actual, expected) -> check(actual, expected, name));
  }

  /** Takes internal names, or the descriptors of arrays. */
  private void check(String actual, String expected, String method) {
    if (lack.isPresent() || actual.equals(expected) || expected.equals("java/lang/Object")) {
      return;
    }
    if (expected.startsWith("[")) {
      if (actual.startsWith("[") && actual.length() > 2 && expected.length() > 2) {
        check(componentOf(actual), componentOf(expected), method);
      }
      return;
    }
    Optional<String> absent = loader.absentFor(Names.binary(expected));
    if (absent.isEmpty()
        && !actual.startsWith("[")
        && !loader.mayBeInterface(Names.binary(expected))) {
      absent = loader.absentFor(Names.binary(actual));
    }
    lack =
        absent.map(
            name ->
                new Lack(
                    name, "the JVM's verifier, for %s.%s,".formatted(Names.binary(owner), method)));
  }

  private static String componentOf(String array) {
    return Type.getType(array.substring(1)).getInternalName();
  }
}
