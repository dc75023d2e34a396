package dev.spindle.hints.build;

import java.util.List;
import java.util.stream.Stream;

/**
 * What the worker made of a job.
 *
 * @param messages the findings; after a fix, those that are left
 * @param obstacles what kept the checks from seeing everything
 * @param sarif the job's share of the report, or "" after a fix
 * @param basis what a check's findings rest on, as the text of a FindingsBasis; else ""
 * @param changes what a fix would make of the user's files
 * @param migrated how many declarations a migration has changed
 * @param unmigrated those that still have another tool's annotation
 */
public record Outcome(
    List<Message> messages,
    List<String> obstacles,
    String sarif,
    String basis,
    List<FileChange> changes,
    int migrated,
    List<String> unmigrated) {

  /** The findings, and a warning for each obstacle. */
  public List<Message> messagesAndObstacles() {
    return Stream.concat(
            messages.stream(),
            obstacles.stream()
                .map(text -> new Message(Message.Level.WARNING, "", "Spindle: " + text)))
        .toList();
  }
}
