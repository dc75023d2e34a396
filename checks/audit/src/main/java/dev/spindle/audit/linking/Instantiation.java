package dev.spindle.audit.linking;

import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.ClassTrees;
import dev.spindle.audit.classfile.ClassTrees.Code;
import dev.spindle.audit.classfile.Exits;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ValueSources;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Finds an absent class without which the JVM cannot make a provider. A method counts as failing
 * only if none of its paths can return, so code that tests for the class or catches the error is
 * sound. Names are internal ones, except in the public methods.
 */
public final class Instantiation {
  /** Calls that lie deeper are taken to return. */
  private static final int MAX_DEPTH = 4;

  private static final Set<String> CATCHING =
      Set.of(
          "java/lang/Throwable",
          "java/lang/Error",
          "java/lang/LinkageError",
          "java/lang/NoClassDefFoundError");

  private final Loader loader;
  private final ClassTrees trees;
  private final Map<String, Optional<Lack>> verified = new HashMap<>();
  private final Set<String> initialised = new HashSet<>();
  private final Set<List<Object>> returned = new HashSet<>();

  private Instantiation(Loader loader) {
    this.loader = loader;
    this.trees = new ClassTrees(loader::codeOf);
  }

  /**
   * For a class that can be loaded. It is made by its {@code provider()} method if {@code
   * byFactory}.
   */
  public static Optional<Lack> lackOf(String provider, boolean byFactory, Loader loader) {
    try {
      return new Instantiation(loader).make(Names.internal(provider), byFactory);
    } catch (RuntimeException damagedCode) {
      return Optional.empty();
    }
  }

  private Optional<Lack> make(String type, boolean byFactory) {
    return initialise(type, 0)
        .or(
            () ->
                trees.node(type).stream()
                    .flatMap(node -> node.methods.stream())
                    .filter(
                        method ->
                            byFactory
                                ? ClassFile.isFactory(method)
                                : (method.name + method.desc).equals("<init>()V"))
                    .findFirst()
                    .flatMap(method -> run(new Code(type, method), type, 0)));
  }

  /** Linking a class links its supertypes first. */
  private Optional<Lack> link(String type) {
    Optional<Lack> lack = verified.get(type);
    if (lack == null) {
      verified.put(type, Optional.empty());
      lack =
          first(supertypesOf(type), this::link)
              .or(
                  () ->
                      loader
                          .codeOf(Names.binary(type))
                          .flatMap(bytes -> Verification.of(bytes, loader)));
      verified.put(type, lack);
    }
    return lack;
  }

  private Optional<Lack> initialise(String type, int depth) {
    if (depth > MAX_DEPTH || !initialised.add(type)) {
      return Optional.empty();
    }
    Optional<Lack> lack =
        link(type)
            .or(
                () ->
                    first(
                        supertypesOf(type).filter(other -> isInitialisedWith(type, other)),
                        other -> initialise(other, depth)))
            .or(() -> trees.declared(type, "<clinit>()V").flatMap(code -> run(code, "", depth)));
    if (lack.isPresent()) {
      initialised.remove(type);
    }
    return lack;
  }

  private Stream<String> supertypesOf(String type) {
    return trees.node(type).stream()
        .flatMap(
            node -> Stream.concat(Stream.ofNullable(node.superName), node.interfaces.stream()));
  }

  /** A class initialises its superclass, and the interfaces that have a default method. */
  private boolean isInitialisedWith(String type, String supertype) {
    return !has(type, Opcodes.ACC_INTERFACE)
        && (!has(supertype, Opcodes.ACC_INTERFACE)
            || trees.node(supertype).stream()
                .flatMap(node -> node.methods.stream())
                .anyMatch(
                    method -> (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC)) == 0));
  }

  private boolean has(String type, int flag) {
    return trees.node(type).filter(node -> (node.access & flag) != 0).isPresent();
  }

  /** {@code self} is the exact class of {@code this}, or "" where that is not known. */
  private Optional<Lack> run(Code code, String self, int depth) {
    MethodNode method = code.method();
    // A method that is under way counts as returning, which ends a recursion.
    List<Object> key = List.of(method, self);
    if (depth > MAX_DEPTH || method.instructions.size() == 0 || !returned.add(key)) {
      return Optional.empty();
    }
    Run run = new Run(code, self, depth);
    if (new Exits(method, run::effectOf, CATCHING::contains)
        .canReturnFrom(method.instructions.getFirst())) {
      return Optional.empty();
    }
    run.lack.ifPresent(unused -> returned.remove(key));
    return run.lack;
  }

  /** One call of one method. */
  private final class Run {
    private final Code code;
    private final String self;
    private final int depth;
    private @Nullable ValueSources values;
    private Optional<Lack> lack = Optional.empty();

    Run(Code code, String self, int depth) {
      this.code = code;
      this.self = self;
      this.depth = depth;
    }

    Exits.Effect effectOf(AbstractInsnNode next) {
      Optional<Lack> found = first(resolvedBy(next), this::resolve).or(() -> execute(next));
      lack = lack.or(() -> found);
      return found.isPresent() ? Exits.Effect.THROWS : Exits.Effect.ANY;
    }

    private Optional<Lack> resolve(Type type) {
      Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
      return element.getSort() == Type.OBJECT
          ? loader.absentFor(element.getClassName()).map(absent -> new Lack(absent, describe(code)))
          : Optional.empty();
    }

    private Optional<Lack> execute(AbstractInsnNode next) {
      return switch (next.getOpcode()) {
        case Opcodes.NEW -> initialise(((TypeInsnNode) next).desc, depth + 1);
        case Opcodes.GETSTATIC, Opcodes.PUTSTATIC ->
            initialise(trees.ownerOf((FieldInsnNode) next), depth + 1);
        default ->
            next instanceof MethodInsnNode call
                    && depth < MAX_DEPTH
                    && !call.owner.startsWith("java/")
                ? call(call)
                : Optional.empty();
      };
    }

    private Optional<Lack> call(MethodInsnNode call) {
      String signature = call.name + call.desc;
      Optional<Code> named = trees.find(call.owner, signature);
      if (call.getOpcode() == Opcodes.INVOKESTATIC) {
        return named.flatMap(
            callee -> initialise(callee.owner(), depth + 1).or(() -> run(callee, "", depth + 1)));
      }
      String receiver = receiverOf(call);
      boolean bound =
          call.getOpcode() == Opcodes.INVOKESPECIAL
              || named
                  .filter(callee -> (callee.method().access & Opcodes.ACC_PRIVATE) != 0)
                  .isPresent();
      Optional<Code> callee =
          bound ? named : receiver.isEmpty() ? Optional.empty() : trees.find(receiver, signature);
      return callee.flatMap(found -> run(found, receiver, depth + 1));
    }

    /** Its exact class, if it is {@code this} or an object that the method made; else "". */
    private String receiverOf(MethodInsnNode call) {
      values = values == null ? new ValueSources(code.owner(), code.method()) : values;
      ValueSources.Sources sources = values.of(call, Type.getArgumentCount(call.desc));
      if (!sources.parameters().isEmpty() || sources.instructions().size() > 1) {
        return "";
      }
      return sources.instructions().stream()
          .findFirst()
          .map(source -> source.getOpcode() == Opcodes.NEW ? ((TypeInsnNode) source).desc : "")
          .orElse(self);
    }
  }

  /** A cast and an instanceof resolve nothing for null, and so are left out. */
  private static Stream<Type> resolvedBy(AbstractInsnNode next) {
    if (next instanceof MethodInsnNode call) {
      return Stream.of(Type.getObjectType(call.owner));
    } else if (next instanceof FieldInsnNode field) {
      return Stream.of(Type.getObjectType(field.owner));
    } else if (next.getOpcode() == Opcodes.NEW || next.getOpcode() == Opcodes.ANEWARRAY) {
      return Stream.of(Type.getObjectType(((TypeInsnNode) next).desc));
    } else if (next instanceof MultiANewArrayInsnNode array) {
      return Stream.of(Type.getType(array.desc));
    } else if (next instanceof InvokeDynamicInsnNode dynamic) {
      return Stream.concat(Stream.of(Type.getType(dynamic.desc)), Stream.of(dynamic.bsmArgs))
          .flatMap(Instantiation::typesIn);
    }
    return next instanceof LdcInsnNode constant ? typesIn(constant.cst) : Stream.empty();
  }

  private static Stream<Type> typesIn(Object constant) {
    if (constant instanceof Handle handle) {
      return Stream.concat(
          Stream.of(Type.getObjectType(handle.getOwner())),
          typesIn(Type.getType(handle.getDesc())));
    }
    if (constant instanceof Type type) {
      return type.getSort() == Type.METHOD
          ? Stream.concat(Stream.of(type.getArgumentTypes()), Stream.of(type.getReturnType()))
          : Stream.of(type);
    }
    return Stream.empty();
  }

  private static String describe(Code code) {
    String owner = Names.binary(code.owner());
    return switch (code.method().name) {
      case "<init>" -> "the constructor of " + owner;
      case "<clinit>" -> "the static initialiser of " + owner;
      default -> "the method %s.%s".formatted(owner, code.method().name);
    };
  }

  private static <T> Optional<Lack> first(Stream<T> items, Function<T, Optional<Lack>> test) {
    return items.map(test).flatMap(Optional::stream).findFirst();
  }
}
