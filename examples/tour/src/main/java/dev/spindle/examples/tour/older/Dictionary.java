package dev.spindle.examples.tour.older;

import dev.spindle.Quantifier;
import dev.spindle.ServiceDefinition;

@SuppressWarnings("deprecation")
@ServiceDefinition(
    quantifier = Quantifier.SINGLE,
    noFallback = true,
    batch = true,
    batchName = "{{packageName}}.Shelf")
public interface Dictionary {
  boolean contains(String word);
}
