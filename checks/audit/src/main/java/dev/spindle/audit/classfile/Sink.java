package dev.spindle.audit.classfile;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A parameter or field whose value reaches a method of interest as the service's class.
 *
 * @param owner an internal name
 * @param parameter counted from zero; -1 for a field
 * @param caller the class that calls ServiceLoader in the end; "" if this is ServiceLoader's own
 * @param need what the caller does if there is no provider
 */
public record Sink(
    Purpose purpose,
    String owner,
    String name,
    String descriptor,
    int parameter,
    String caller,
    Need need) {

  public enum Purpose {
    LOAD,
    ADD_USES,
    /** Code of its own reads the service file. The service may come as its name. */
    READ
  }

  private static final String LOADER = "java/util/ServiceLoader";
  private static final String RETURNS = ")L" + LOADER + ";";

  /** The JDK's own methods. */
  public static final Set<Sink> OF_JDK =
      Set.of(
          load("load", "(Ljava/lang/Class;", 0),
          load("load", "(Ljava/lang/Class;Ljava/lang/ClassLoader;", 0),
          load("load", "(Ljava/lang/ModuleLayer;Ljava/lang/Class;", 1),
          load("loadInstalled", "(Ljava/lang/Class;", 0),
          new Sink(
              Purpose.ADD_USES,
              "java/lang/Module",
              "addUses",
              "(Ljava/lang/Class;)Ljava/lang/Module;",
              0,
              "",
              Need.NONE));

  private static Sink load(String name, String parameters, int index) {
    return new Sink(Purpose.LOAD, LOADER, name, parameters + RETURNS, index, "", Need.NONE);
  }

  public String ownerName() {
    return Names.binary(owner);
  }

  /** Whether it is that parameter of a method. The types are given by their simple names. */
  public boolean isParameter(String methodOwner, String method, List<String> types, int index) {
    return parameter == index
        && name.equals(method)
        && ownerName().equals(methodOwner)
        && Stream.of(Type.getArgumentTypes(descriptor))
            .map(type -> type.getClassName().replaceFirst(".*[.$]", ""))
            .toList()
            .equals(types);
  }

  /** How deep the value lies on the stack, if the instruction passes one to this. */
  OptionalInt depthAt(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call && is(call.owner, call.name, call.desc)) {
      return OptionalInt.of(Type.getArgumentCount(descriptor) - 1 - parameter);
    }
    boolean stores =
        instruction.getOpcode() == Opcodes.PUTFIELD || instruction.getOpcode() == Opcodes.PUTSTATIC;
    return stores
            && instruction instanceof FieldInsnNode field
            && is(field.owner, field.name, field.desc)
        ? OptionalInt.of(0)
        : OptionalInt.empty();
  }

  private boolean is(String otherOwner, String otherName, String otherDescriptor) {
    return name.equals(otherName) && owner.equals(otherOwner) && descriptor.equals(otherDescriptor);
  }
}
