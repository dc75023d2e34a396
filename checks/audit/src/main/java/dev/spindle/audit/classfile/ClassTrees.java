package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the members that instructions name, as the JVM links them. Names are internal ones. */
public final class ClassTrees {
  /** Damaged classes can extend each other in a circle. */
  private static final int MAX_SUPERTYPES = 200;

  /** A tree takes many times the memory of its class file. */
  private static final int MAX_KEPT = 200;

  public record Code(String owner, MethodNode method) {}

  private final Function<String, Optional<ClassBytes>> classes;
  private final Map<String, Optional<ClassNode>> nodes = new LinkedHashMap<>(16, 0.75f, true);

  public ClassTrees(Function<String, Optional<ClassBytes>> classes) {
    this.classes = classes;
  }

  /** A key for the field, unless code that is not followed could change it. */
  Optional<String> finalField(FieldInsnNode access) {
    for (ClassNode node : superclasses(access.owner)) {
      for (FieldNode field : node.fields) {
        if (field.name.equals(access.name)) {
          return Optional.of(node.name + "." + field.name)
              .filter(unused -> (field.access & Opcodes.ACC_FINAL) != 0);
        }
      }
    }
    return Optional.empty();
  }

  /** The class that declares a field, which is the one that an access initialises. */
  public String ownerOf(FieldInsnNode access) {
    return superclasses(access.owner).stream()
        .filter(node -> node.fields.stream().anyMatch(field -> field.name.equals(access.name)))
        .map(node -> node.name)
        .findFirst()
        .orElse("java/lang/Object");
  }

  boolean isPrivate(MethodInsnNode call) {
    return declared(call.owner, call.name + call.desc)
        .filter(code -> (code.method().access & Opcodes.ACC_PRIVATE) != 0)
        .isPresent();
  }

  /** A class's own method or a superclass's, or else the nearest default method. */
  public Optional<Code> find(String type, String signature) {
    List<ClassNode> superclasses = superclasses(type);
    List<String> owners = new ArrayList<>(superclasses.stream().map(node -> node.name).toList());
    Optional<Code> found = Optional.empty();
    Set<String> overridden = new HashSet<>();
    for (int i = 0; i < owners.size() && i < MAX_SUPERTYPES; i++) {
      Optional<Code> code = declared(owners.get(i), signature);
      if (code.isPresent() && i < superclasses.size()) {
        return code;
      }
      List<String> interfaces = node(owners.get(i)).map(node -> node.interfaces).orElse(List.of());
      if (code.filter(one -> one.method().instructions.size() > 0).isPresent()
          && overridden.add(owners.get(i))) {
        found = code;
      }
      owners.addAll(interfaces);
    }
    // Of several default methods, the order of search would not tell which one counts.
    return overridden.size() == 1 ? found : Optional.empty();
  }

  public Optional<Code> declared(String type, String signature) {
    return node(type).stream()
        .flatMap(node -> node.methods.stream())
        .filter(method -> signature.equals(method.name + method.desc))
        .map(method -> new Code(type, method))
        .findFirst();
  }

  private List<ClassNode> superclasses(String type) {
    List<ClassNode> chain = new ArrayList<>();
    Optional<ClassNode> next = node(type);
    while (next.isPresent() && chain.size() < MAX_SUPERTYPES) {
      chain.add(next.get());
      next = Optional.ofNullable(next.get().superName).flatMap(this::node);
    }
    return chain;
  }

  public Optional<ClassNode> node(String type) {
    if (nodes.size() > MAX_KEPT) {
      nodes.remove(nodes.keySet().iterator().next());
    }
    return nodes.computeIfAbsent(
        type, name -> classes.apply(Names.binary(name)).flatMap(ClassTrees::parse));
  }

  private static Optional<ClassNode> parse(ClassBytes bytes) {
    try {
      return Optional.of(bytes.fromCode(node -> node));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }
}
