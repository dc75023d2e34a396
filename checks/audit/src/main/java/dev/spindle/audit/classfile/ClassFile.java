package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * What ServiceLoader asks of a class.
 *
 * @param damage why the JVM could not load it; the rest is then empty
 * @param declaredPublic false for a protected nested class, which the class file calls public
 * @param supertypes the direct ones, the superclass first
 * @param constructible whether it has a public constructor without parameters
 * @param factoryType what its {@code public static provider()} returns
 * @param constructorTypes the classes in its public constructors' signatures
 * @param hiddenConstructorTypes those in its other constructors' signatures
 * @param methodTypes those in its public methods' signatures
 */
public record ClassFile(
    String name,
    Optional<String> damage,
    int release,
    boolean preview,
    int access,
    boolean declaredPublic,
    List<String> supertypes,
    boolean constructible,
    Optional<String> factoryType,
    boolean hasMain,
    Set<String> constructorTypes,
    Set<String> hiddenConstructorTypes,
    Set<String> methodTypes) {

  public static ClassFile read(ClassBytes bytes) throws IOException {
    return bytes.fromOutline(node -> of(node, bytes));
  }

  public static ClassFile damaged(String name, String damage) {
    return new ClassFile(
        name,
        Optional.of(damage),
        0,
        false,
        0,
        false,
        List.of(),
        false,
        Optional.empty(),
        false,
        Set.of(),
        Set.of(),
        Set.of());
  }

  private static ClassFile of(ClassNode node, ClassBytes bytes) {
    boolean constructible = false;
    boolean hasMain = false;
    Optional<String> factoryType = Optional.empty();
    Set<String> constructorTypes = new TreeSet<>();
    Set<String> methodTypes = new TreeSet<>();
    Set<String> hiddenConstructorTypes = new TreeSet<>();
    for (MethodNode method : node.methods) {
      boolean isConstructor = method.name.equals("<init>");
      if ((method.access & Opcodes.ACC_PUBLIC) == 0) {
        if (isConstructor) {
          addSignature(method, hiddenConstructorTypes);
        }
        continue;
      }
      constructible |= isConstructor && method.desc.equals("()V");
      hasMain |=
          isStatic(method)
              && method.name.equals("main")
              && method.desc.equals("([Ljava/lang/String;)V");
      if (isFactory(method)) {
        factoryType = Optional.of(Type.getReturnType(method.desc).getClassName());
      }
      addSignature(method, isConstructor ? constructorTypes : methodTypes);
    }
    int declared =
        node.innerClasses.stream()
            .filter(inner -> node.name.equals(inner.name))
            .mapToInt(inner -> inner.access)
            .findFirst()
            .orElse(node.access);
    return new ClassFile(
        Names.binary(node.name),
        Optional.empty(),
        bytes.release(),
        bytes.usesPreview(),
        node.access,
        (declared & Opcodes.ACC_PUBLIC) != 0,
        supertypesOf(node),
        constructible,
        factoryType,
        hasMain,
        constructorTypes,
        hiddenConstructorTypes,
        methodTypes);
  }

  static List<String> supertypesOf(ClassNode node) {
    return Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream())
        .map(Names::binary)
        .toList();
  }

  public static boolean isFactory(MethodNode method) {
    return (method.access & Opcodes.ACC_PUBLIC) != 0
        && isStatic(method)
        && method.name.equals("provider")
        && method.desc.startsWith("()");
  }

  static boolean isStatic(MethodNode method) {
    return (method.access & Opcodes.ACC_STATIC) != 0;
  }

  private static void addSignature(MethodNode method, Set<String> classes) {
    List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(method.desc)));
    types.add(Type.getReturnType(method.desc));
    method.exceptions.forEach(name -> types.add(Type.getObjectType(name)));
    for (Type type : types) {
      Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
      if (element.getSort() == Type.OBJECT) {
        classes.add(element.getClassName());
      }
    }
  }

  public boolean isPublic() {
    return (access & Opcodes.ACC_PUBLIC) != 0;
  }

  public boolean isInterface() {
    return (access & Opcodes.ACC_INTERFACE) != 0;
  }

  public boolean isAbstract() {
    return (access & Opcodes.ACC_ABSTRACT) != 0;
  }
}
