/** What surrounds the annotations: a project's folders, its languages and its build's options. */
@NullMarked
package dev.spindle.project;

import org.jspecify.annotations.NullMarked;
