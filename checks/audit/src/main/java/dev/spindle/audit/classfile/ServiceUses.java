package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Where a class hands a service's class to some sinks.
 *
 * @param helpers its own parameters and fields that it hands on, which are then sinks too
 */
public record ServiceUses(List<Use> uses, Set<Sink> helpers) {

  /**
   * A class literal that reaches a sink.
   *
   * @param site the class that names the service
   * @param caller the class that calls ServiceLoader
   * @param takesFirst whether it plainly takes the first provider and no other
   */
  public record Use(
      Sink.Purpose purpose, String service, String site, String caller, boolean takesFirst) {}

  public static ServiceUses in(ClassBytes bytes, Set<Sink> sinks) throws IOException {
    return bytes.fromCode(
        node -> {
          ServiceUses found = new ServiceUses(new ArrayList<>(), new LinkedHashSet<>());
          for (MethodNode method : node.methods) {
            found.search(node, method, sinks);
          }
          return found;
        });
  }

  /** Whether it calls {@code Module.addUses} by reflection, as code for release 8 has to. */
  public static boolean addsUsesByName(ClassBytes bytes) throws IOException {
    return bytes.fromCode(
        node ->
            node.methods.stream()
                .flatMap(method -> Stream.of(method.instructions.toArray()))
                .anyMatch(next -> next instanceof LdcInsnNode ldc && ldc.cst.equals("addUses")));
  }

  private void search(ClassNode node, MethodNode method, Set<Sink> sinks) {
    ValueSources values = null;
    for (AbstractInsnNode instruction : method.instructions) {
      if (!(instruction instanceof MethodInsnNode || instruction instanceof FieldInsnNode)) {
        continue;
      }
      for (Sink sink : sinks) {
        OptionalInt depth = sink.depthAt(instruction);
        if (depth.isPresent()) {
          values = values == null ? new ValueSources(node.name, method) : values;
          boolean takesFirst =
              sink.caller().isEmpty() && new FirstProvider(method, values).isTakenFrom(instruction);
          add(node, method, sink, values.of(instruction, depth.getAsInt()), takesFirst);
        }
      }
    }
  }

  private void add(
      ClassNode node,
      MethodNode method,
      Sink sink,
      ValueSources.Sources sources,
      boolean takesFirst) {
    String site = Names.binary(node.name);
    String caller = sink.caller().isEmpty() ? site : sink.caller();
    for (int parameter : sources.parameters()) {
      helpers.add(new Sink(sink.purpose(), node.name, method.name, method.desc, parameter, caller));
    }
    for (AbstractInsnNode source : sources.instructions()) {
      if (source instanceof LdcInsnNode constant && constant.cst instanceof Type type) {
        uses.add(new Use(sink.purpose(), type.getClassName(), site, caller, takesFirst));
      } else if (source instanceof FieldInsnNode field) {
        helpers.add(new Sink(sink.purpose(), field.owner, field.name, field.desc, -1, caller));
      }
    }
  }
}
