package dev.spindle.hints.build;

import dev.spindle.hints.basis.FindingsBasis;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The findings of one compilation, kept so that a build in which nothing that matters has changed
 * repeats them.
 */
public record LastFindings(BuildState state) {
  private static final String INPUTS = "inputs";
  private static final String SURROUNDINGS = "surroundings";
  private static final String BASIS = "basis";
  private static final String MESSAGES = "messages";

  public boolean areOf(String inputs) {
    return state.holds(INPUTS, inputs);
  }

  public List<Message> messages() {
    return state.lines(MESSAGES).stream().map(Message::ofLine).toList();
  }

  /** The text of a FindingsBasis, or "". */
  public String basis() {
    return state.get(BASIS).orElse("");
  }

  /** The basis for these compiled sources, if their findings are still the same. */
  public Optional<FindingsBasis> renewedBasisFor(List<Path> sources) throws IOException {
    Optional<FindingsBasis> basis = FindingsBasis.ofText(basis());
    return basis.isPresent() ? basis.get().renewedFor(sources) : basis;
  }

  /** Whether all is as it was, outside what the basis covers. */
  public boolean areWithin(String surroundings) {
    return state.holds(SURROUNDINGS, surroundings);
  }

  public void keep(String inputs, String surroundings, String basis, List<Message> messages)
      throws IOException {
    state.put(MESSAGES, messages.stream().map(Message::toLine).collect(Collectors.joining("\n")));
    state.put(INPUTS, inputs);
    state.put(SURROUNDINGS, surroundings);
    state.put(BASIS, basis);
    state.save();
  }

  /** For edits that have left the findings as they are. */
  public void renew(String inputs, String basis) throws IOException {
    state.put(INPUTS, inputs);
    state.put(BASIS, basis);
    state.save();
  }

  public void forget() throws IOException {
    keep("", "", "", List.of());
  }
}
