/** Reads zip files and folders, within limits that hold for any input. */
@NullMarked
package dev.spindle.audit.archive;

import org.jspecify.annotations.NullMarked;
