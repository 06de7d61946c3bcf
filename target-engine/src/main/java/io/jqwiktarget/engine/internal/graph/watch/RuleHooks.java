package io.jqwiktarget.engine.internal.graph.watch;

import static io.jqwiktarget.engine.internal.graph.watch.NumberTokens.isToken;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * What rewritten code calls. Each {@link WatchingLoader} has its own copy of this class, and so its
 * own watcher. A hook does the usual case itself, which the JIT then compiles into the rule.
 */
@SuppressWarnings("DoNotCallSuggester") // Some are there to end the call of a rule.
public final class RuleHooks {
  private static final RuleWatcher WATCHER =
      (RuleWatcher) ((Supplier<?>) RuleHooks.class.getClassLoader()).get();
  private static final NumberTokens TOKENS = WATCHER.tokens();

  private RuleHooks() {}

  /** At each call, and at each turn of a loop. */
  public static void step() {
    WATCHER.step();
  }

  public static void beforeRead(@Nullable StandIn owner, int field) {
    if (owner != null && !owner.isCurrent(field)) {
      WATCHER.read(owner, field, null);
    }
  }

  /** Before a read whose value is only compared with another object. */
  public static void beforeCompare(@Nullable Object other, @Nullable StandIn owner, int field) {
    if (owner != null && !owner.isCurrent(field)) {
      WATCHER.read(owner, field, other);
    }
  }

  public static void beforeWrite(@Nullable StandIn owner) {
    if (owner != null) {
      giveUp("it assigns to a field of the graph");
    }
  }

  public static void beforeStatic(int field) {
    WATCHER.loadStatic(field);
  }

  public static void afterConstant(@Nullable Object value) {
    WATCHER.readConstant(value);
  }

  public static void beforeUncounted() {
    WATCHER.beforeUncounted();
  }

  public static void caught(Throwable thrown) {
    WATCHER.caught(thrown);
  }

  public static void giveUp(String reason) {
    throw WATCHER.giveUp(reason);
  }

  public static void refuse(String call) {
    throw WATCHER.refuse(call);
  }

  /** The same on every run, so that a rule that goes through a hash set reads in the same order. */
  public static int hash(Object object, @Nullable StandIn standIn) {
    return standIn == null ? System.identityHashCode(object) : standIn.index();
  }

  /** A number that is certainly no token. */
  public static int known(int number) {
    return isToken(number) ? (int) TOKENS.valueOf(number) : number;
  }

  public static long known(long number) {
    return isToken(number) ? TOKENS.valueOf(number) : number;
  }

  /** Before an object goes where its reads cannot be seen. */
  public static void release(@Nullable Object object) {
    if (object instanceof int[] || object instanceof long[]) {
      TOKENS.release(object);
    }
  }

  /** Checks a number that was worked out, or that came from the JDK. */
  public static int plain(int number) {
    return isToken(number) ? (int) TOKENS.plain(number) : number;
  }

  public static long plain(long number) {
    return isToken(number) ? TOKENS.plain(number) : number;
  }

  public static int element(int[] array, int index) {
    int number = array[known(index)];
    return isToken(number) && !TOKENS.holdsTokens(array) ? plain(number) : number;
  }

  public static long element(long[] array, int index) {
    long number = array[known(index)];
    return isToken(number) && !TOKENS.holdsTokens(array) ? plain(number) : number;
  }

  public static int add(int a, int b) {
    return isToken(a) || isToken(b) ? (int) TOKENS.sum(a, b, false, true) : plain(a + b);
  }

  public static long add(long a, long b) {
    return isToken(a) || isToken(b) ? TOKENS.sum(a, b, false, false) : plain(a + b);
  }

  public static int subtract(int a, int b) {
    return isToken(a) || isToken(b) ? (int) TOKENS.sum(a, b, true, true) : plain(a - b);
  }

  public static long subtract(long a, long b) {
    return isToken(a) || isToken(b) ? TOKENS.sum(a, b, true, false) : plain(a - b);
  }

  public static int compare(int a, int b) {
    return isToken(a) || isToken(b) ? TOKENS.comparison(a, b) : Integer.compare(a, b);
  }

  public static int compare(long a, long b) {
    return isToken(a) || isToken(b) ? TOKENS.comparison(a, b) : Long.compare(a, b);
  }

  /** A number on which a jump such as {@link Opcodes#IFLT} does as it would on {@code a - b}. */
  public static int order(int a, int b, int jump) {
    return isToken(a) || isToken(b) ? TOKENS.order(a, b, jump) : Integer.compare(a, b);
  }

  public static int sign(int number, int jump) {
    return isToken(number) ? TOKENS.order(number, 0, jump) : number;
  }
}
