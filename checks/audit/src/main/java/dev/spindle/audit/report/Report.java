package dev.spindle.audit.report;

import dev.spindle.audit.application.Coverage;
import java.util.List;

/**
 * The outcome of a check.
 *
 * @param findings errors first; fewer than the counts say if a rule found very many
 */
public record Report(List<Finding> findings, int errors, int warnings, Coverage coverage) {}
