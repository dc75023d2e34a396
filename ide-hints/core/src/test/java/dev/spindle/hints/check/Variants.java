package dev.spindle.hints.check;

import dev.spindle.testing.Project;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files of a project, each in several variants, of which any combination compiles. Most
 * variants name neither Spindle nor ServiceLoader, and yet change a finding in another file.
 */
final class Variants {
  private static final String ABSENT = "";
  private static final String PROVIDER = "@dev.spindle.ServiceProvider ";
  private static final String DRIVER_METHODS =
      """
      public java.sql.Connection connect(String url, java.util.Properties info) { return null; }
      public boolean acceptsURL(String url) { return false; }
      public java.sql.DriverPropertyInfo[] getPropertyInfo(String url, java.util.Properties info) { return null; }
      public int getMajorVersion() { return 1; }
      public int getMinorVersion() { return 0; }
      public boolean jdbcCompliant() { return false; }
      public java.util.logging.Logger getParentLogger() { return null; }
      """;
  private static final String REGISTER =
      "try { java.sql.DriverManager.registerDriver(%s); } catch (java.sql.SQLException e) { throw new IllegalStateException(e); }";
  private static final String MODULE =
      "module m { requires static dev.spindle; requires java.sql; exports p; %s }";

  /** By the name of a class in package p, or by the path of another file. */
  static final Map<String, List<String>> ALL = new TreeMap<>();

  static {
    ids();
    handListedProviders();
    helpers();
    loadersInOtherFiles();
    drivers();
    add(
        "src/module-info.java",
        ABSENT,
        ABSENT,
        MODULE.formatted("uses p.Codec; provides p.Codec with p.Gzip;"),
        MODULE.formatted("uses p.Codec; uses p.Plugin; provides p.Codec with p.Gzip;"));
    for (String name : List.of("Ledger", "Invoice", "Receipt")) {
      add(
          name,
          "public class %s { int total() { return 1; } }".formatted(name),
          "public class %s { int total() { return 2; } }".formatted(name),
          "/** Sums. */\npublic class %s { int total() { return 1; } }".formatted(name),
          "public class %s { Runnable later() { return () -> {}; } }".formatted(name));
    }
  }

  private Variants() {}

  /** An id and its pattern come from constants, from constants of those, and from a superclass. */
  private static void ids() {
    String codec =
        "@dev.spindle.ServiceDefinition(quantifier = dev.spindle.Quantifier.MULTIPLE) public interface Codec { @dev.spindle.ServiceId%s String id(); }";
    add("Codec", codec.formatted("(pattern = Patterns.ID)"), codec.formatted(""));
    add(
        "Patterns",
        "class Patterns { static final String ID = Letters.ALL + \"+\"; }",
        "class Patterns { static final String ID = \"[A-Za-z]+\"; }");
    add(
        "Letters",
        "class Letters { static final String ALL = \"[a-z]\"; }",
        "class Letters { static final String ALL = \"[A-Z]\"; }");
    add(
        "Ids",
        "class Ids { static final String GZIP = \"gzip\"; }",
        "class Ids { static final String GZIP = \"GZIP\"; }",
        "class Ids { static final String GZIP = \"zip\"; }",
        "class Ids { static final String GZIP = String.valueOf(1); }");
    add(
        "Base",
        "public abstract class Base implements Codec { public String id() { return \"zip\"; } }",
        "public abstract class Base implements Codec { public String id() { return Ids.GZIP; } }",
        "@SuppressWarnings(\"ServiceIdPattern\") public abstract class Base implements Codec { public String id() { return \"Z_P\"; } }",
        "public abstract class Base implements Codec { public String id() { return \"Z_P\"; } }");
    add(
        "Gzip",
        PROVIDER + "public class Gzip implements Codec { public String id() { return Ids.GZIP; } }",
        "public class Gzip implements Codec { public String id() { return Ids.GZIP; } }");
    add(
        "Zip",
        "@dev.spindle.ServiceProvider(Codec.class) public class Zip extends Base {}",
        "public class Zip extends Base {}",
        "class Zip {}");
    String lz4 = "public class Lz4 extends Fast { %s }";
    add("Lz4", lz4.formatted(""), lz4.formatted("public String id() { return \"L_4\"; }"));
    add(
        "Fast",
        "public abstract class Fast extends Quick {}",
        "public abstract class Fast extends Quick { public String id() { return \"F_T\"; } }");
    add(
        "Quick",
        "public abstract class Quick implements Codec { public String id() { return \"quick\"; } }");
    add("resources/META-INF/services/p.Codec", "p.Lz4\n", ABSENT);
  }

  /** Only a service file, or the lack of one, says that these concern services. */
  private static void handListedProviders() {
    add("Plugin", "public interface Plugin {}", "/** Extends us. */\npublic interface Plugin {}");
    add(
        "Alpha",
        "public class Alpha implements Plugin {}",
        "class Alpha implements Plugin {}",
        "public class Alpha {}",
        "public class Alpha implements Plugin { public Alpha(int size) {} }",
        "@SuppressWarnings(\"ServiceFileEntry\") public abstract class Alpha implements Plugin {}",
        "public class Alpha implements Plugin { public Alpha() { Startup.run(); } }");
    add(
        "Beta",
        "public class Beta {}",
        "public class Beta implements Plugin {}",
        "\n\npublic class Beta implements Plugin {}",
        "@Deprecated public class Beta implements Plugin {}",
        "/** Experimental. */ public class Beta implements Plugin {}",
        "public class Beta extends Middle {}",
        "@SuppressWarnings(\"ForgottenProvider\") public class Beta implements Plugin {}");
    add(
        "Middle",
        "public abstract class Middle {}",
        "public abstract class Middle implements Plugin {}");
    add("Gamma", ABSENT, "public class Gamma implements Plugin {}", "public class Gamma {}");
    add(
        "Maker",
        "class Maker { Object make() { return null; } }",
        "class Maker { Object make() { return new Beta(); } }",
        "class Maker { Object make() { return \"p.Beta\"; } }",
        "class Maker { Object make() { return (java.util.function.Supplier<Object>) Beta::new; } }",
        "class Maker { Object make() { return Maker.class.getClassLoader().getResourceAsStream(\"META-INF/services/p.Plugin\"); } }");
    add(
        "resources/META-INF/services/p.Plugin",
        "p.Alpha\n",
        "p.Alpha\np.Beta\n",
        "p.Alpha\np.Gamma\n");
    add("resources/plugins.properties", ABSENT, "first=p.Beta\n", "first=none\n");
  }

  /** A class literal reaches ServiceLoader through files that never name it. */
  private static void helpers() {
    add(
        "Helper",
        "class Helper { static <T> Iterable<T> load(Class<T> type) { return java.util.ServiceLoader.load(type); } }",
        "class Helper { static <T> Iterable<T> load(Class<T> type) { return java.util.List.of(); } }");
    add(
        "Wrapper",
        "class Wrapper { static <T> Iterable<T> find(Class<T> type) { return Helper.load(type); } }",
        "class Wrapper { static <T> Iterable<T> find(Class<T> type) { return java.util.List.of(); } }");
    add(
        "Kinds",
        "class Kinds { static final Class<?> KIND = Plugin.class; }",
        "class Kinds { static final Class<?> KIND = Runnable.class; }");
    add(
        "Caller",
        "class Caller { Object all() { return Wrapper.find(Plugin.class); } }",
        "class Caller { Object all() { return Wrapper.find(Kinds.KIND); } }",
        "class Caller { Object all() { return null; } }");
    add(
        "Startup",
        "class Startup { static void run() {} }",
        "class Startup { static void run() { Plugins.count(); } }");
    add(
        "Plugins",
        "class Plugins { static void count() { java.util.ServiceLoader.load(Plugin.class).forEach(Object::hashCode); } }",
        "class Plugins { static void count() {} }");
  }

  /** Code that handles a loader, though its text does not say so. */
  private static void loadersInOtherFiles() {
    add(
        "Holder",
        "class Holder { static final java.util.ServiceLoader<Plugin> ALL = java.util.ServiceLoader.load(Plugin.class); }",
        "class Holder { static final java.util.List<Plugin> ALL = java.util.List.of(); }");
    add(
        "Walker",
        "class Walker { void walk() {} }",
        "class Walker { void walk() { for (Object one : Holder.ALL) { one.hashCode(); } } }",
        "class Walker { synchronized void walk() { for (Object one : Holder.ALL) { one.hashCode(); } } }");
    add(
        "Source",
        "class Source { static final java.util.Iterator<?> ALL = java.util.List.of().iterator(); }",
        "class Source { static final java.util.Iterator<?> ALL = java.util.ServiceLoader.load(Plugin.class).iterator(); }");
    add(
        "Taker",
        "class Taker { Object first() { return null; } }",
        "class Taker { Object first() { try { return Source.ALL.next(); } catch (Exception e) { return \"could not load\"; } } }");
    add(
        "Catcher",
        "class Catcher { Object all() { return null; } }",
        "class Catcher { Object all() { try { return CodecLoader.load(); } catch (Exception e) { return \"could not load\"; } } }",
        "class Catcher { Object all() { return java.util.ServiceLoader.load(Codec.class).findFirst(); } }");
  }

  private static void drivers() {
    add(
        "Unfinished",
        "public abstract class Unfinished implements java.sql.Driver { %s }"
            .formatted(DRIVER_METHODS));
    add(
        "Jdbc",
        "public class Jdbc extends Unfinished { static { Setup.run(); } }",
        "public class Jdbc extends Unfinished {}",
        "@SuppressWarnings(\"all\") public class Jdbc extends Unfinished {}",
        "public class Jdbc extends Unfinished { static { %s } }"
            .formatted(REGISTER.formatted("new Jdbc()")));
    add(
        "Setup",
        "class Setup { static void run() { %s } }".formatted(REGISTER.formatted("new Jdbc()")),
        "class Setup { static void run() {} }");
    add("resources/META-INF/services/java.sql.Driver", "p.Jdbc\n", ABSENT);
  }

  private static void add(String name, String... variants) {
    ALL.put(name, List.of(variants));
  }

  static void write(Project project, String name, String variant) {
    String path = name.contains("/") ? name : "src/p/" + name + ".java";
    if (variant.equals(ABSENT)) {
      project.delete(path);
    } else {
      project.write(path, name.contains("/") ? variant : "package p;\n" + variant);
    }
  }
}
