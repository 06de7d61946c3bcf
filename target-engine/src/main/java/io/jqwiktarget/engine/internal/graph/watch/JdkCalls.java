package io.jqwiktarget.engine.internal.graph.watch;

import java.util.Set;
import java.util.regex.Pattern;

/**
 * Sorts the JDK's methods by whether a watched rule may call them. Most reach an object's fields
 * only through its own methods, which are watched. Whatever is not known to be so counts as not.
 */
final class JdkCalls {
  private static final Set<String> PACKAGES =
      Set.of(
          "java/lang",
          "java/math",
          "java/nio/charset",
          "java/text",
          "java/time",
          "java/time/format",
          "java/time/temporal",
          "java/util",
          "java/util/function",
          "java/util/regex",
          "java/util/stream");
  private static final Pattern OTHER_CLASSES =
      Pattern.compile(
          "java/io/PrintStream|java/util/concurrent/(Concurrent.*|CopyOnWrite.*|atomic/(?!.*Updater).*)");
  private static final Pattern EXCEPTED_CLASSES =
      Pattern.compile(
          "java/lang/(Class.*Loader|ClassValue|Module.*|Process.*|Runtime|StackWalker|.*Thread.*)"
              + "|java/util/(ResourceBundle|Scanner|ServiceLoader|Timer)");
  private static final Set<String> PLAIN_METHODS_OF_CLASS =
      Set.of(
          "cast",
          "desiredAssertionStatus",
          "equals",
          "getEnumConstants",
          "getName",
          "getSimpleName",
          "hashCode",
          "isAssignableFrom",
          "isInstance");
  private static final Set<String> UNSTEADY_METHODS =
      Set.of(
          "java/lang/Math.random",
          "java/lang/StrictMath.random",
          "java/lang/System.currentTimeMillis",
          "java/lang/System.nanoTime",
          "java/time/Clock.instant",
          "java/time/Clock.millis",
          "java/time/InstantSource.instant",
          "java/time/InstantSource.millis",
          "java/util/Calendar.getInstance",
          "java/util/UUID.randomUUID");
  private static final Pattern UNBOUNDED =
      Pattern.compile(
          "java/(math|util/regex|util/stream)/.*"
              + "|java/lang/String\\.(matches|replaceAll|replaceFirst|split.*)");

  private JdkCalls() {}

  /** Whether its time is not bounded by the size of its operands, even if it never calls back. */
  static boolean mayNotEnd(String owner, String name) {
    return UNBOUNDED.matcher(owner + "." + name).matches();
  }

  /** Whether it reads the clock or makes random numbers without a seed. */
  static boolean isUnsteady(String owner, String name, String descriptor) {
    boolean unseeded = name.equals("<init>") && descriptor.equals("()V");
    return UNSTEADY_METHODS.contains(owner + "." + name)
        || (owner.startsWith("java/time/") && name.equals("now"))
        || (unseeded
            && (owner.endsWith("Random") || owner.endsWith("/Date") || owner.endsWith("Calendar")))
        || (name.equals("shuffle") && descriptor.equals("(Ljava/util/List;)V"))
        || owner.equals("java/util/concurrent/ThreadLocalRandom");
  }

  /** False where it may read fields directly, wait, or use other threads. */
  static boolean isWatchable(String owner, String name) {
    if (owner.equals("java/lang/Class")) {
      return PLAIN_METHODS_OF_CLASS.contains(name);
    } else if (name.equals("wait") || name.startsWith("parallel")) {
      return false;
    } else if (owner.equals("java/lang/Object")) {
      return !name.equals("clone");
    }
    return PACKAGES.contains(owner.substring(0, owner.lastIndexOf('/')))
        ? !EXCEPTED_CLASSES.matcher(owner).matches()
        : OTHER_CLASSES.matcher(owner).matches();
  }
}
