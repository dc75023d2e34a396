package dev.spindle.audit.archive;

/** The largest size of each thing that is read. Together they keep an audit in a small heap. */
public enum Limit {
  CLASS_FILE("class file", 16),
  SERVICE_FILE("service file", 4),
  MANIFEST("manifest or index", 16),
  SIGNATURES("set of signature files", 32),
  DIRECTORY("zip directory", 96),
  NESTED_JAR("nested jar", 1024);

  static final long MEGABYTE = 1024 * 1024;

  private final String subject;
  private final int megabytes;

  Limit(String subject, int megabytes) {
    this.subject = subject;
    this.megabytes = megabytes;
  }

  public boolean allows(long size) {
    return size >= 0 && size <= megabytes * MEGABYTE;
  }

  void check(long size, Place place) {
    if (!allows(size)) {
      throw new BadInputException(
          place,
          "a %s of %s bytes is over the limit of %d MB"
              .formatted(subject, Long.toUnsignedString(size), megabytes));
    }
  }
}
