package dev.spindle.checks.compilation;

import com.google.errorprone.fixes.SuggestedFix;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Says so if Error Prone is older than the checks need. */
final class OldErrorProne {
  private static final int OLDEST_MINOR = 31;
  private static final String VERSION_FILE =
      "/META-INF/maven/com.google.errorprone/error_prone_core/pom.properties";

  private OldErrorProne() {}

  /** Returns false if findings cannot be reported. One that merely is untested gets a note. */
  static boolean check(Context context) {
    String version = version();
    Matcher minor = Pattern.compile("2\\.(\\d{1,4})\\b.*").matcher(version);
    boolean works =
        Stream.of(SuggestedFix.Builder.class.getMethods())
            .anyMatch(method -> method.getName().equals("setCoalescePolicy"));
    if (!works || (minor.matches() && Integer.parseInt(minor.group(1)) < OLDEST_MINOR)) {
      String message =
          "Spindle's checks need Error Prone 2.%d.0 or later, and this is %s. Raise the version of error_prone_core"
              .formatted(OLDEST_MINOR, version);
      Log log = Log.instance(context);
      if (works) {
        log.note(new JCDiagnostic.Note("compiler", "proc.messager", message));
      } else {
        log.error(new JCDiagnostic.Error("compiler", "proc.messager", message));
      }
    }
    return works;
  }

  private static String version() {
    Properties properties = new Properties();
    try (InputStream in = SuggestedFix.class.getResourceAsStream(VERSION_FILE)) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException unreadable) {
      // Then what it can do has to tell.
    }
    return properties.getProperty("version", "an older one");
  }
}
