package dev.spindle.audit.application;

import dev.spindle.audit.archive.Archive;
import dev.spindle.audit.archive.BadInputException;
import dev.spindle.audit.archive.Limit;
import dev.spindle.audit.archive.Signatures;
import dev.spindle.audit.classfile.AnnotatedProvider;
import dev.spindle.audit.classfile.ClassBytes;
import dev.spindle.audit.classfile.ClassFile;
import dev.spindle.audit.classfile.ClassFileTraces;
import dev.spindle.audit.classfile.Definition;
import dev.spindle.audit.classfile.ModuleInfo;
import dev.spindle.audit.classfile.Names;
import dev.spindle.audit.classfile.ServiceUses;
import dev.spindle.audit.classfile.Sink;
import dev.spindle.audit.path.Gap;
import dev.spindle.audit.path.Parts;
import dev.spindle.audit.path.Root;
import dev.spindle.audit.path.TarFiles;
import dev.spindle.servicefiles.ServiceFileFormat;
import dev.spindle.servicefiles.Spelling;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads each class and service file of one element, once. */
final class JarScanner {
  private static final String SERVICES = ServiceFileFormat.FOLDER + "/";
  private static final int MAX_GAPS = 20;
  private static final int MAX_STRAY_BYTES = 64 * 1024;
  private static final int PROGRESS_STEP = 256;

  /** Each costs a pass over the archive, and all have one cause. */
  private static final int MAX_REPEATED_FILES = 100;

  private final Root root;
  private final Archive archive;
  private final Jar jar;
  private final ServiceFileBudget budget;
  private final Progress progress;
  private int visited;
  private int unreadable;

  JarScanner(Root root, ServiceFileBudget budget, Progress progress) {
    this.root = root;
    this.archive = root.archive();
    this.jar = new Jar(root);
    this.budget = budget;
    this.progress = progress;
  }

  Jar scan() {
    root.entries().forEach(this::visit);
    progress.advance(archive.count() - (visited - visited % PROGRESS_STEP));
    if (unreadable > MAX_GAPS) {
      jar.gaps.add(
          new Gap(root, root.place(), (unreadable - MAX_GAPS) + " more classes cannot be read"));
    }
    return jar;
  }

  private void visit(String entry) {
    if (++visited % PROGRESS_STEP == 0) {
      progress.advance(PROGRESS_STEP);
    }
    String resource = root.resourceOf(entry);
    String className = Root.classOf(resource);
    if (!className.isEmpty()) {
      jar.classCount++;
      try {
        readClass(className, indexed(entry));
      } catch (IOException e) {
        if (++unreadable <= MAX_GAPS) {
          jar.gaps.add(new Gap(root, archive.place(entry), BadInputException.describe(e)));
        }
      }
      if (!className.equals("module-info")) {
        jar.packages.add(Names.packageOf(className));
      }
    } else if (resource.endsWith(".class") && Root.isInApplicationFolder(resource)) {
      jar.unopened.add(entry.substring(0, entry.indexOf("/classes/") + "/classes".length()));
    } else if (resource.startsWith(SERVICES) && resource.indexOf('/', SERVICES.length()) < 0) {
      readServiceFile(resource.substring(SERVICES.length()), entry);
    } else if (Signatures.isSignatureFile(entry)) {
      jar.signatureFiles.add(entry);
    } else if (Parts.isArchive(archive, entry) || TarFiles.holdsCode(archive, entry)) {
      jar.unopened.add(entry);
    } else if (mayBeStray(entry) && archive.sizeOf(entry) <= MAX_STRAY_BYTES) {
      jar.strayFiles.put(entry, read(entry));
    }
  }

  /** The index counts on one addition for each class, in order. */
  private ClassBytes indexed(String entry) throws IOException {
    try {
      ClassBytes bytes = new ClassBytes(archive.read(entry, Limit.CLASS_FILE));
      jar.index.add(bytes);
      jar.release =
          entry.startsWith("META-INF/") || entry.endsWith("-info.class")
              ? jar.release
              : bytes.release();
      return bytes;
    } catch (IOException e) {
      jar.index.addUnreadable();
      throw e;
    }
  }

  private void readClass(String name, ClassBytes bytes) throws IOException {
    if (name.equals("module-info")) {
      jar.descriptor = Optional.of(ModuleInfo.read(bytes));
      return;
    }
    ClassFileTraces traces = ClassFileTraces.in(bytes);
    if (traces.servicesFolder()) {
      jar.readers.add(name);
    }
    if (!traces.annotation() && !traces.serviceLoader() && !(traces.main() && root.isOwn())) {
      return;
    }
    ClassFile outline = ClassFile.read(bytes);
    // A class file in the folder of another package cannot be loaded.
    if (!outline.name().equals(name)) {
      return;
    }
    if (root.isOwn() && outline.hasMain()) {
      jar.mainClasses.add(name);
    }
    if (traces.annotation()) {
      jar.annotated.addAll(AnnotatedProvider.in(bytes));
      Definition.in(bytes).ifPresent(jar.definitions::add);
    }
    if (traces.serviceLoader()) {
      jar.loads.addAll(ServiceUses.in(bytes, Sink.OF_JDK));
    }
  }

  private void readServiceFile(String name, String entry) {
    if (!jar.serviceFiles.containsKey(name)) {
      jar.serviceFiles.put(name, read(entry));
    } else if (!jar.copies.containsKey(name) && jar.copies.size() < MAX_REPEATED_FILES) {
      try {
        jar.copies.put(
            name,
            archive.readAllCopies(entry, Limit.SERVICE_FILE).stream()
                .map(bytes -> budget.parse(archive.place(entry), bytes))
                .toList());
      } catch (IOException e) {
        throw new BadInputException(archive.place(entry), e);
      }
    }
  }

  private ServiceFile read(String entry) {
    return budget.parse(archive.place(entry), archive.readOrRefuse(entry, Limit.SERVICE_FILE));
  }

  /** Whether it has a type's name, in a folder that someone may have taken for the right one. */
  private static boolean mayBeStray(String entry) {
    int lastDot = entry.lastIndexOf('.');
    int slash = Math.max(entry.lastIndexOf('/'), entry.lastIndexOf('\\'));
    int simpleName = Math.max(lastDot, slash) + 1;
    if (slash < 0
        || simpleName == entry.length()
        || !Character.isUpperCase(entry.charAt(simpleName))
        || entry.substring(simpleName).matches("MF|SF|RSA|DSA|EC|LIST|LICENSE|NOTICE")) {
      return false;
    }
    String folder = entry.substring(entry.lastIndexOf('/', slash - 1) + 1, slash);
    return entry.contains(SERVICES)
        || (lastDot > slash
            && Stream.of("services", "metainf", "metainfservices")
                .anyMatch(letters -> Spelling.resembles(folder, letters)));
  }
}
