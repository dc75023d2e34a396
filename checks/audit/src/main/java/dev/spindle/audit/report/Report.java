package dev.spindle.audit.report;

import java.util.List;

/**
 * The outcome of a check.
 *
 * @param findings errors first; fewer than the counts say if a rule found very many
 * @param gaps what could not be read, each as "PLACE: reason"
 */
public record Report(
    List<Finding> findings, int errors, int warnings, List<String> gaps, int jars) {}
