package dev.spindle.audit.classfile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Where classes hand a service's class to some sinks.
 *
 * @param helpers their own parameters and fields that they hand on, which are then sinks too
 * @param reached the sinks that they hand anything to
 * @param untold the classes that hand over a value of which the origin cannot be followed
 */
public record ServiceUses(
    List<Use> uses, Set<Sink> helpers, Set<Sink> reached, Set<String> untold) {

  /**
   * A class literal that reaches a sink.
   *
   * @param site the class that names the service
   * @param method the site's, as its name and descriptor
   * @param caller the class that calls ServiceLoader
   * @param takesFirst whether it plainly takes the first provider and no other
   */
  public record Use(
      Sink.Purpose purpose,
      String service,
      String site,
      String method,
      String caller,
      boolean takesFirst,
      Need need) {}

  public static ServiceUses none() {
    return new ServiceUses(
        new ArrayList<>(), new LinkedHashSet<>(), new HashSet<>(), new LinkedHashSet<>());
  }

  public void addAll(ServiceUses other) {
    uses.addAll(other.uses);
    helpers.addAll(other.helpers);
    reached.addAll(other.reached);
    untold.addAll(other.untold);
  }

  /** Every parameter and field on the way to the JDK or to a reader, called or not. */
  public Stream<Sink> sinks() {
    return Stream.concat(helpers.stream(), reached.stream())
        .filter(sink -> !sink.caller().isEmpty())
        .distinct();
  }

  public static ServiceUses in(ClassBytes bytes, Set<Sink> sinks) throws IOException {
    return bytes.fromCode(
        node -> {
          ServiceUses found = none();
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
        if (depth.isEmpty()) {
          continue;
        }
        values = values == null ? new ValueSources(node.name, method) : values;
        reached.add(sink);
        boolean direct = sink.caller().isEmpty();
        Use pattern =
            new Use(
                sink.purpose(),
                "",
                Names.binary(node.name),
                method.name + method.desc,
                direct ? Names.binary(node.name) : sink.caller(),
                direct && new FirstProvider(method, values).isTakenFrom(instruction),
                direct
                    ? Need.at(method, values, instruction)
                    : sink.need().through(method, instruction));
        add(pattern, method, values, values.of(instruction, depth.getAsInt()));
      }
    }
  }

  /**
   * Adds a use like the pattern for each source that is a constant, and a helper for each that may
   * become one.
   */
  void add(Use like, MethodNode method, ValueSources values, ValueSources.Sources sources) {
    String owner = Names.internal(like.site());
    for (int parameter : sources.parameters()) {
      helpers.add(
          new Sink(
              like.purpose(),
              owner,
              method.name,
              method.desc,
              parameter,
              like.caller(),
              like.need()));
    }
    for (AbstractInsnNode source : sources.instructions()) {
      if (source instanceof LdcInsnNode constant) {
        String service =
            constant.cst instanceof Type type ? type.getClassName() : String.valueOf(constant.cst);
        uses.add(
            new Use(
                like.purpose(),
                service,
                like.site(),
                like.method(),
                like.caller(),
                like.takesFirst(),
                like.need()));
      } else if (source instanceof FieldInsnNode field) {
        // Whoever sets a field is not the one that the load would throw at.
        Need need = like.need() == Need.UNUSED ? Need.UNUSED : Need.NONE;
        helpers.add(
            new Sink(like.purpose(), field.owner, field.name, field.desc, -1, like.caller(), need));
      } else if (source instanceof MethodInsnNode call && OwnReader.isNameOfClass(call)) {
        add(like, method, values, values.of(call, 0));
      } else if (source.getOpcode() != Opcodes.ACONST_NULL) {
        untold.add(like.site());
      }
    }
  }
}
