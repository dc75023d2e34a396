package dev.spindle.maven.extension;

import java.io.IOException;

/** What to do when another plugin's step has ended. */
interface Ending {
  void after(boolean succeeded) throws IOException;
}
