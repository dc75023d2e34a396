package dev.spindle.checks.callsites;

import dev.spindle.checks.Checked;
import org.junit.jupiter.api.Test;

class SharedServiceLoaderTest {
  @Test
  void methodsThatOnlyLockedCodeCalls() {
    Checked.identify(
        SharedServiceLoader.class,
        """
      import java.util.*;
      public class Api {
        static final ServiceLoader<Runnable> SAFE = ServiceLoader.load(Runnable.class);
        protected void hook() { SAFE.iterator(); }
        interface Step { void take(); }
        private static class Hidden implements Step { public void take() { SAFE.iterator(); } }
        public synchronized void locked(Step step) { hook(); step.take(); }
        public void asserted() { assert Thread.holdsLock(this); SAFE.iterator(); }

        static final ServiceLoader<Runnable> UNCALLED = ServiceLoader.load(Runnable.class);
        // BUG: Diagnostic contains: Api.UNCALLED
        protected void onlySubclassesCall() { UNCALLED.iterator(); }

        static final ServiceLoader<Runnable> OPEN = ServiceLoader.load(Runnable.class);
        // BUG: Diagnostic contains: Api.OPEN
        public void anyoneCalls() { OPEN.iterator(); }
        public synchronized void andSoDoWe() { anyoneCalls(); }
      }
      """);
  }

  @Test
  void aFieldOfASingleton() {
    Checked.identify(
        SharedServiceLoader.class,
        """
      import java.util.*;
      public class Api {
        public static class Registry {
          static final Registry INSTANCE = new Registry();
          final ServiceLoader<Runnable> all = ServiceLoader.load(Runnable.class);
          // BUG: Diagnostic contains: every thread shares through Registry.INSTANCE
          public void run() { all.forEach(Runnable::run); }
        }
        public enum Single {
          ONE;
          final Iterable<Runnable> all;
          Single() { all = ServiceLoader.load(Runnable.class); }
          // BUG: Diagnostic contains: through Single.ONE
          public void run() { all.iterator(); }
        }
        static Runnable lazy;
        static void init() { lazy = new Hidden(); }
        public static class Hidden implements Runnable {
          final ServiceLoader<Runnable> all = ServiceLoader.load(Runnable.class);
          // BUG: Diagnostic contains: through Api.lazy
          public void run() { all.iterator(); }
        }
        public static class Careful {
          static final Careful INSTANCE = new Careful();
          final ServiceLoader<Runnable> all = ServiceLoader.load(Runnable.class);
          final Object first = all.findFirst();
          public Careful() { all.iterator(); }
          public synchronized void run() { all.iterator(); }
        }
        public static class PerThread implements Runnable {
          static final ThreadLocal<PerThread> OWN = ThreadLocal.withInitial(PerThread::new);
          final ServiceLoader<Runnable> all = ServiceLoader.load(Runnable.class);
          public void run() { all.iterator(); }
        }
      }
      """);
  }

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
