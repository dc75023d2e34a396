/**
 * What runs in a build. Nothing here holds a Project, so Gradle's configuration cache can store it.
 */
@NullMarked
package dev.spindle.gradle.tasks;

import org.jspecify.annotations.NullMarked;
