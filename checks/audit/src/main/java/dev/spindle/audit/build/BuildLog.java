package dev.spindle.audit.build;

import java.util.function.Consumer;

/** A build tool's log, at the three levels that it shows by default. */
public record BuildLog(Consumer<String> error, Consumer<String> warning, Consumer<String> note) {}
