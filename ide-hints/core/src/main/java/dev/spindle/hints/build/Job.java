package dev.spindle.hints.build;

import dev.spindle.hints.BuildRecord;
import java.util.List;

/**
 * One compilation, for the worker. All paths are absolute.
 *
 * @param files its sources
 * @param root what paths in the report are relative to
 * @param projectFolders a fix changes only the files that really lie in one of these
 * @param output the build's own folder, in which nothing is the user's to mend
 * @param scratch where a fix leaves the folder "classes", for the compilations that need them
 * @param namedChecks those that the user's settings name, and that must exist
 * @param chosen the checks of which a fix also applies what is otherwise left to a person
 */
public record Job(
    Kind kind,
    BuildRecord record,
    List<String> files,
    String root,
    List<String> projectFolders,
    String output,
    String scratch,
    List<String> namedChecks,
    List<String> chosen) {

  public enum Kind {
    /** Runs the generator for a compiler that is too old for it, into the scratch folder. */
    GENERATE,
    /** Begins a check on sources that are being compiled. It gets no answer. */
    BEGIN_CHECK,
    /** Reports the findings of sources that have just been compiled, and writes nothing. */
    CHECK,
    /** The same for sources that may not have compiled, whose classes so tell nothing. */
    CHECK_ALL_CODE,
    /** Works out every safe fix, on a copy. */
    FIX,
    /** The same, for SpindleMigration alone. */
    MIGRATE
  }
}
