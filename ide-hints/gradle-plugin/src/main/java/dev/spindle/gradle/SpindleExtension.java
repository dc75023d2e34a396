package dev.spindle.gradle;

import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;

/** The block {@code spindle} of a build script. */
public abstract class SpindleExtension {
  /** The level of each check that is named: OFF, WARN or ERROR. */
  public abstract MapProperty<String, String> getChecks();

  /** A regular expression for the paths of sources that are not checked. */
  public abstract Property<String> getExcludedPaths();

  /** Options for the JVM in which the checks run, such as -Xmx4g. */
  public abstract ListProperty<String> getJvmArguments();

  /** What is audited. By default, every jar and war that a task of the project packages. */
  public abstract ConfigurableFileCollection getArchives();

  /** "application" or "library", whose users bring providers. By default a main class tells. */
  public abstract Property<String> getRole();

  /** What the audit is not to report: Rule, or Rule:name for one service, provider or jar. */
  public abstract ListProperty<String> getAuditIgnores();

  /** Whose rules hold for a service's files: each is own:SERVICE or ServiceLoader:SERVICE. */
  public abstract ListProperty<String> getReadBy();

  /** Whether the application runs on the module path. By default a main module tells. */
  public abstract Property<Boolean> getModulePath();

  /** The JDK that the application runs on. The default is the one that compiles it. */
  public abstract Property<Integer> getRelease();

  /** Whether a published library that has annotations gets Spindle's as a dependency. */
  public abstract Property<Boolean> getPublishAnnotations();
}
