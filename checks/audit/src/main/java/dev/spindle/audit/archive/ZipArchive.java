package dev.spindle.audit.archive;

import com.google.errorprone.annotations.MustBeClosed;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A jar or a war. It is read with the JVM's own reader, and so gives the same answers. */
final class ZipArchive implements Archive {
  /** Like a folder, which ZipFile also finds under a file's name, it is no file. */
  private static final ZipEntry ABSENT = new ZipEntry("/");

  private final ZipFile zip;
  private final Optional<Origin> origin;
  private final Place place;
  private final InflationBudget budget;

  /** The archive that this one is an entry of. */
  private record Origin(ZipArchive outer, String name) {}

  private ZipArchive(Path file, Optional<Origin> origin, Place place, InflationBudget budget)
      throws IOException {
    ZipEnd.check(file, place);
    this.zip =
        new ZipFile(
            file.toFile(), ZipFile.OPEN_READ | (origin.isPresent() ? ZipFile.OPEN_DELETE : 0));
    this.origin = origin;
    this.place = place;
    this.budget = budget;
    try {
      ZipEnd.checkEntries(zip.size(), place);
    } catch (BadInputException e) {
      zip.close();
      throw e;
    }
  }

  @MustBeClosed
  static ZipArchive open(Path file) throws IOException {
    Place place = Place.of(file);
    return new ZipArchive(
        file, Optional.empty(), place, new InflationBudget(place, Files.size(file)));
  }

  @Override
  public boolean isFolder() {
    return false;
  }

  @Override
  public Stream<String> names() {
    return entries().map(ZipEntry::getName).filter(name -> !name.endsWith("/"));
  }

  private Stream<ZipEntry> entries() {
    Iterator<? extends ZipEntry> entries = zip.entries().asIterator();
    return Stream.generate(() -> decoded(entries::next)).limit(zip.size());
  }

  /** ZipFile decodes an entry's comment only when it is asked for the entry. */
  private ZipEntry decoded(Supplier<ZipEntry> entry) {
    try {
      return entry.get();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(place, "the archive's directory is damaged");
    }
  }

  private ZipEntry entry(String name) {
    return decoded(() -> Objects.requireNonNullElse(zip.getEntry(name), ABSENT));
  }

  @Override
  public int count() {
    return zip.size();
  }

  @Override
  public boolean has(String name) {
    return !entry(name).isDirectory();
  }

  @Override
  public long sizeOf(String name) {
    return entry(name).getSize();
  }

  @Override
  public Place place(String name) {
    return place.inside(name);
  }

  @Override
  public byte[] read(String name, Limit limit) throws IOException {
    return read(open(() -> entry(name), limit));
  }

  private static byte[] read(Opened opened) throws IOException {
    try (InputStream in = opened.content()) {
      byte[] content = new byte[(int) opened.entry().getSize()];
      int length = in.readNBytes(content, 0, content.length);
      CRC32 checksum = new CRC32();
      checksum.update(content);
      checkEnd(opened.entry(), in, length, checksum);
      return content;
    }
  }

  @Override
  public List<byte[]> readAllCopies(String name, Limit limit) throws IOException {
    List<byte[]> copies = new ArrayList<>();
    long total = 0;
    synchronized (zip) {
      for (Iterator<ZipEntry> entries = entries().iterator(); entries.hasNext(); ) {
        ZipEntry entry = entries.next();
        if (entry.getName().equals(name)) {
          total += entry.getSize();
          limit.check(total, place(name));
          copies.add(read(open(() -> entry, limit)));
        }
      }
    }
    return copies;
  }

  @Override
  public byte[] head(String name, int length) throws IOException {
    InputStream in;
    synchronized (zip) {
      in = contentOf(entry(name));
    }
    try (in) {
      return in.readNBytes(length);
    }
  }

  @Override
  public <T> T asFile(FileReading<T> reading) throws IOException {
    return origin.isEmpty()
        ? reading.read(place.file())
        : origin.get().outer().withCopyOf(origin.get().name(), reading);
  }

  /** ZipFile needs a file. Unlike a copy in the heap, that costs no memory. */
  @Override
  @MustBeClosed
  public Archive openNested(String name) {
    try {
      return withCopyOf(
          name,
          copy -> new ZipArchive(copy, Optional.of(new Origin(this, name)), place(name), budget));
    } catch (IOException e) {
      throw new BadInputException(place(name), e);
    }
  }

  private <T> T withCopyOf(String name, FileReading<T> reading) throws IOException {
    Path copy;
    try {
      copy = Files.createTempFile("spindle-audit", ".jar");
    } catch (IOException e) {
      throw new BadInputException(
          place(name),
          "cannot be unpacked, since %s takes no file. Name another folder with -Djava.io.tmpdir"
              .formatted(System.getProperty("java.io.tmpdir")));
    }
    try {
      unpack(open(() -> entry(name), Limit.NESTED_JAR), copy);
      return reading.read(copy);
    } finally {
      // A file that ZipFile holds open is gone already, or goes when that is closed.
      copy.toFile().delete();
    }
  }

  private static void unpack(Opened opened, Path target) throws IOException {
    ZipEntry entry = opened.entry();
    try (InputStream in = opened.content();
        OutputStream out = Files.newOutputStream(target)) {
      byte[] buffer = new byte[64 * 1024];
      CRC32 checksum = new CRC32();
      long length = 0;
      while (length < entry.getSize()) {
        int read = in.read(buffer, 0, (int) Math.min(buffer.length, entry.getSize() - length));
        if (read < 0) {
          break;
        }
        checksum.update(buffer, 0, read);
        out.write(buffer, 0, read);
        length += read;
      }
      checkEnd(entry, in, length, checksum);
    }
  }

  private record Opened(ZipEntry entry, InputStream content) {}

  /** Of namesakes, ZipFile opens the one that it handed out last, so no thread may come between. */
  private Opened open(Supplier<ZipEntry> lookup, Limit limit) throws IOException {
    synchronized (zip) {
      ZipEntry entry = lookup.get();
      if (!entry.isDirectory()) {
        limit.check(entry.getSize(), place(entry.getName()));
        budget.spend(entry.getSize());
      }
      return new Opened(entry, contentOf(entry));
    }
  }

  private InputStream contentOf(ZipEntry entry) throws IOException {
    InputStream in = entry.isDirectory() ? null : zip.getInputStream(entry);
    if (in == null) {
      throw new ZipException("the archive lists it, but cannot find it");
    }
    return in;
  }

  /** No more is inflated than the directory admits to, so a false size gains nothing. */
  private static void checkEnd(ZipEntry entry, InputStream in, long length, CRC32 checksum)
      throws IOException {
    if (length != entry.getSize() || in.read() >= 0) {
      throw new ZipException("it is damaged, and has another size than the archive states");
    }
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException("it is damaged, and has another checksum than the archive states");
    }
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw new BadInputException(place, e);
    }
  }
}
