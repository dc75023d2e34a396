package dev.spindle.audit.report;

import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.diagnosis.Fault;
import dev.spindle.audit.diagnosis.Rule;
import dev.spindle.audit.lookup.Launch;
import dev.spindle.audit.lookup.Merge;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One rule's faults in the inputs of a merged jar. Those stay the inputs' own after the merge. */
final class InheritedFaults {
  private final Merge merge;
  private final Map<List<String>, List<Fault>> bySimpleNames = new LinkedHashMap<>();

  InheritedFaults(Rule rule, Merge merge) {
    this.merge = merge;
    rule.check(
        merge.inputs(),
        fault ->
            bySimpleNames.computeIfAbsent(keyOf(fault), unused -> new ArrayList<>()).add(fault));
  }

  private static List<String> keyOf(Fault fault) {
    return List.of(Names.simpleNameOf(fault.service()), Names.simpleNameOf(fault.provider()));
  }

  /** The same fault in an input, if one had it. */
  Optional<Fault> originalOf(Fault fault) {
    return bySimpleNames.getOrDefault(keyOf(fault), List.of()).stream()
        .filter(
            before ->
                merge.becomes(before.service(), fault.service())
                    && merge.becomes(before.provider(), fault.provider()))
        .findFirst();
  }

  /** Faults of a descriptor, which a merge drops while their providers live on without a file. */
  List<Fault> ofDroppedDescriptors(Launch launch) {
    return bySimpleNames.values().stream()
        .flatMap(List::stream)
        .filter(before -> before.place().equals(before.jar().root().placeOfClass("module-info")))
        .filter(
            before ->
                merge
                    .nameOf(before.provider())
                    .flatMap(
                        name ->
                            merge
                                .nameOf(before.service())
                                .filter(
                                    service -> !launch.search(service).registered().contains(name)))
                    .isPresent())
        .toList();
  }
}
