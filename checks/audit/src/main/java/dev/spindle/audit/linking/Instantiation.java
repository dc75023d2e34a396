package dev.spindle.audit.linking;

import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.ClassTrees;
import dev.spindle.audit.classfile.ClassTrees.Code;
import dev.spindle.audit.classfile.Exits;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ValueSources;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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

  /** The steps that succeed, with the least depth at which each was taken. */
  private final Map<String, Integer> returning = new HashMap<>();

  /** The steps that fail, each with its depth. */
  private final Map<String, Lack> failing = new HashMap<>();

  private final Set<String> underWay = new HashSet<>();

  /** The provider and its supertypes. */
  private Set<String> lineage = Set.of();

  private boolean beyondLineage;

  public Instantiation(Loader loader) {
    this.loader = loader;
    this.trees = new ClassTrees(loader::codeOf);
  }

  /**
   * For a class that can be loaded.
   *
   * @param ancestry the class and its supertypes
   * @param byFactory whether its {@code provider()} method makes it
   * @param thorough whether the code of other classes is followed too, which takes many times as
   *     long
   */
  public Optional<Lack> lackOf(
      String provider, Set<String> ancestry, boolean byFactory, boolean thorough) {
    if (!thorough && ancestry.stream().noneMatch(loader::mentionsAbsent)) {
      return Optional.empty();
    }
    if (!thorough || !beyondLineage) {
      returning.clear();
      failing.clear();
    }
    lineage = ancestry.stream().map(Names::internal).collect(Collectors.toSet());
    beyondLineage = thorough;
    try {
      return make(Names.internal(provider), byFactory);
    } catch (RuntimeException damagedCode) {
      underWay.clear();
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

  private boolean follows(String type, int depth) {
    return depth <= MAX_DEPTH && (beyondLineage || lineage.contains(type));
  }

  /** Linking a class links its supertypes first. */
  private Optional<Lack> link(String type) {
    return first(supertypesOf(type), this::linkOnce).or(() -> verify(type));
  }

  private Optional<Lack> verify(String type) {
    String name = Names.binary(type);
    return (beyondLineage && lineage.contains(type)) || loader.mentionsAbsent(name)
        ? verified.computeIfAbsent(
            type, unused -> loader.codeOf(name).flatMap(bytes -> Verification.of(bytes, loader)))
        : Optional.empty();
  }

  private Optional<Lack> linkOnce(String type) {
    return once("link " + type, 0, () -> link(type));
  }

  private Optional<Lack> initialise(String type, int depth) {
    return follows(type, depth)
        ? once(
            type,
            depth,
            () ->
                link(type)
                    .or(
                        () ->
                            first(
                                supertypesOf(type).filter(other -> isInitialisedWith(type, other)),
                                other -> initialise(other, depth)))
                    .or(
                        () ->
                            trees
                                .declared(type, "<clinit>()V")
                                .flatMap(code -> run(code, "", depth))))
        : Optional.empty();
  }

  /**
   * A step that is under way counts as a success, as a class that is being initialised does for the
   * JVM.
   */
  private Optional<Lack> once(String step, int depth, Supplier<Optional<Lack>> work) {
    if (returning.getOrDefault(step, Integer.MAX_VALUE) <= depth || !underWay.add(step)) {
      return Optional.empty();
    }
    Optional<Lack> lack = Optional.ofNullable(failing.get(depth + step)).or(work);
    underWay.remove(step);
    lack.ifPresentOrElse(
        found -> failing.put(depth + step, found), () -> returning.put(step, depth));
    return lack;
  }

  private Stream<String> supertypesOf(String type) {
    return loader.supertypesOf(Names.binary(type)).stream().map(Names::internal);
  }

  /** A class initialises its superclass, and the interfaces that have a default method. */
  private boolean isInitialisedWith(String type, String supertype) {
    return !loader.mayBeInterface(Names.binary(type))
        && (!loader.mayBeInterface(Names.binary(supertype))
            || trees.node(supertype).stream()
                .flatMap(node -> node.methods.stream())
                .anyMatch(
                    method -> (method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC)) == 0));
  }

  /** {@code self} is the exact class of {@code this}, or "" where that is not known. */
  private Optional<Lack> run(Code code, String self, int depth) {
    MethodNode method = code.method();
    if (!follows(code.owner(), depth) || method.instructions.size() == 0) {
      return Optional.empty();
    }
    return once(
        String.join(" ", code.owner(), method.name, method.desc, self),
        depth,
        () -> {
          Run run = new Run(code, self, depth);
          boolean returns =
              new Exits(method, run::effectOf, CATCHING::contains)
                  .canReturnFrom(method.instructions.getFirst());
          return returns
              ? Optional.empty()
              : run.lack.map(lack -> lack.orOtherIf(run.mayThrowOther));
        });
  }

  /** One call of one method. */
  private final class Run {
    private final Code code;
    private final String self;
    private final int depth;
    private @Nullable ValueSources values;
    private Optional<Lack> lack = Optional.empty();
    private boolean mayThrowOther;

    Run(Code code, String self, int depth) {
      this.code = code;
      this.self = self;
      this.depth = depth;
    }

    Exits.Effect effectOf(AbstractInsnNode next) {
      Optional<Lack> found = first(resolvedBy(next), this::resolve).or(() -> execute(next));
      lack = lack.or(() -> found);
      if (found.isEmpty()) {
        mayThrowOther |=
            next.getOpcode() == Opcodes.ATHROW
                || (next instanceof MethodInsnNode call && !call.owner.equals("java/lang/Object"));
        return Exits.Effect.ANY;
      }
      mayThrowOther |= found.get().orOther();
      return found.get().orOther() ? Exits.Effect.FAILS : Exits.Effect.THROWS;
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
        case Opcodes.GETSTATIC, Opcodes.PUTSTATIC -> access((FieldInsnNode) next);
        default ->
            next instanceof MethodInsnNode call
                    && follows(call.owner, depth + 1)
                    && !call.owner.startsWith("java/")
                ? call(call)
                : Optional.empty();
      };
    }

    private Optional<Lack> access(FieldInsnNode field) {
      return follows(field.owner, depth + 1)
          ? initialise(trees.ownerOf(field), depth + 1)
          : Optional.empty();
    }

    private Optional<Lack> call(MethodInsnNode call) {
      String signature = call.name + call.desc;
      String receiver = call.getOpcode() == Opcodes.INVOKESTATIC ? "" : receiverOf(call);
      // From release 11 on, a private method is called like any other.
      boolean mayBeBound =
          call.getOpcode() == Opcodes.INVOKESTATIC
              || call.getOpcode() == Opcodes.INVOKESPECIAL
              || call.owner.equals(code.owner());
      Optional<Code> named = mayBeBound ? trees.find(call.owner, signature) : Optional.empty();
      if (call.getOpcode() == Opcodes.INVOKESTATIC) {
        return named.flatMap(
            callee -> initialise(callee.owner(), depth + 1).or(() -> run(callee, "", depth + 1)));
      }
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
