package dev.spindle.audit.lookup;

import dev.spindle.audit.application.Jar;
import dev.spindle.audit.archive.Place;
import java.util.Optional;

/**
 * An entry of a service file, or a class in a module's directive.
 *
 * @param declared whether it is the directive
 */
public record Registration(
    String service,
    String provider,
    Jar jar,
    Place place,
    boolean declared,
    Optional<Defect> defect) {}
