package dev.spindle.checks.callsites;

import dev.spindle.checks.Checked;
import org.junit.jupiter.api.Test;

class SharedServiceLoaderTest {
  @Test
  void identification() {
    Checked.identify(
        SharedServiceLoader.class,
        """
        import java.util.*;
        import java.util.concurrent.locks.*;
        public class Api {
          static final ServiceLoader<Runnable> LOOP = ServiceLoader.load(Runnable.class);
          // BUG: Diagnostic contains: Api.LOOP is a ServiceLoader that every thread shares
          public void loop() { for (Runnable r : LOOP) {} }
          static final Iterable<Runnable> DISGUISED = ServiceLoader.load(Runnable.class);
          // BUG: Diagnostic contains: Api.DISGUISED
          private void sometimesLocked() { Api.DISGUISED.forEach(Runnable::run); }
          public synchronized void locked() { sometimesLocked(); }
          public void unlocked() { sometimesLocked(); }

          static final ServiceLoader<Runnable> SAFE = ServiceLoader.load(Runnable.class);
          static final Lock LOCK = new ReentrantLock();
          static final List<Runnable> COPY = copy();
          static { SAFE.iterator(); }
          private static List<Runnable> copy() { List<Runnable> all = new ArrayList<>(); SAFE.forEach(all::add); return all; }
          public static synchronized void method() { SAFE.iterator(); }
          public void block() { synchronized (SAFE) { recursive(); } }
          private void recursive() { SAFE.stream(); recursive(); }
          public void lock() { LOCK.lock(); try { SAFE.findFirst(); } finally { LOCK.unlock(); } }
          public String notIterated() { return SAFE.toString(); }
          @SuppressWarnings("SharedServiceLoader") public void meant() { SAFE.iterator(); }

          final ServiceLoader<Runnable> own = ServiceLoader.load(Runnable.class);
          public void instance() { own.iterator(); COPY.iterator(); }
        }
        """);
  }
}
