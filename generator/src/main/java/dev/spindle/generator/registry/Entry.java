package dev.spindle.generator.registry;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A generated line of a service file.
 *
 * @param service its binary name
 * @param provider its binary name
 * @param origin the top-level class that holds the annotation
 * @param source that class's source file, where the compiler tells
 */
public record Entry(
    String service, String provider, int position, String origin, Optional<Path> source) {}
