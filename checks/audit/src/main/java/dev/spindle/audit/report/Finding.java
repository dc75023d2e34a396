package dev.spindle.audit.report;

import dev.spindle.audit.archive.Place;
import dev.spindle.audit.diagnosis.Level;
import dev.spindle.audit.diagnosis.Rule;

/**
 * A fault as the user gets it.
 *
 * @param message the cause and the consequence
 * @param cure what to change
 */
public record Finding(
    Rule rule,
    Level level,
    Place place,
    String service,
    String provider,
    String message,
    String cure) {}
