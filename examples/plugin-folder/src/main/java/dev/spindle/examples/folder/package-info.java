/** An application that its users extend by dropping jars into a folder. */
@NullMarked
package dev.spindle.examples.folder;

import org.jspecify.annotations.NullMarked;
