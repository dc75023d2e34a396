package dev.spindle.audit;

import dev.spindle.audit.application.Role;
import dev.spindle.audit.application.Told;
import dev.spindle.audit.path.PathList;
import dev.spindle.audit.report.Ignore;
import java.util.List;
import java.util.OptionalInt;

/**
 * What to audit.
 *
 * @param paths jars, wars and class folders in search order, the user's own first
 * @param builtFrom what the first path was merged, shrunk or linked from, the user's own first
 * @param release of the JDK that the application runs on; empty for the audit's own
 * @param role UNDECLARED to tell it from the first path
 */
public record Settings(
    PathList paths,
    PathList builtFrom,
    boolean modulePath,
    OptionalInt release,
    Role role,
    List<Ignore> ignores,
    Told told) {}
