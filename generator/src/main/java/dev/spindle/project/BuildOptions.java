package dev.spindle.project;

/** The options by which a build plugin tells the generator and the checks what it knows or does. */
public final class BuildOptions {
  /** A processor option: the checks run after this compilation, so a flaw is only a note. */
  public static final String CHECKS_FOLLOW = "spindle.checksFollow";

  /**
   * A processor option: the build keeps hand-written service files from replacing generated ones.
   */
  public static final String MERGES_RESOURCES = "spindle.mergesResources";

  /**
   * A processor option: a flaw leaves {@link #FLAW_MARK}, for a build whose checks are optional.
   */
  public static final String MARKS_FLAWS = "spindle.marksFlaws";

  /** An empty file among the generated sources. */
  public static final String FLAW_MARK = "META-INF/spindle/flawed";

  /** A processor option for an IDE: pairs such as {@code ServiceIdPattern:OFF}, with commas. */
  public static final String CHECK_LEVELS = "spindle.checkLevels";

  /**
   * A processor option, where the output may have lost a hand-written service file just before the
   * generator runs. It has pairs with commas: an output folder's name, a colon, and the way from
   * there to a folder of resources.
   */
  public static final String RESOURCE_FOLDERS = "spindle.resourceFolders";

  /** A hidden option of javac ({@code -XD}): a path of folders with resources. */
  public static final String RESOURCE_ROOTS = "spindle.resourceRoots";

  /**
   * An option of the checks ({@code -XepOpt}): who reads the files of some services, with commas.
   */
  public static final String READ_BY = "Spindle:ReadBy";

  /** An option of the checks: the Maven plugins that run tests on the module path, with commas. */
  public static final String MODULE_PATH_RUNNERS = "Spindle:ModulePathRunners";

  /** Follows the name of a runner whose version ignores {@code useModulePath}. */
  public static final String LACKS_SETTING = "-old";

  /** An option of the checks: a path of the dependencies that only the run time has. */
  public static final String RUNTIME_PATH = "Spindle:RuntimePath";

  /** An option of the checks: a path of the module's sources that other steps compile. */
  public static final String OTHER_ROOTS = "Spindle:OtherRoots";

  /** An option of the checks: a path of the folders that are packaged with javac's output. */
  public static final String OTHER_OUTPUTS = "Spindle:OtherOutputs";

  /**
   * An option of the checks: a path of what is not built yet, and so may come to hold any class.
   */
  public static final String UNBUILT = "Spindle:Unbuilt";

  private BuildOptions() {}
}
