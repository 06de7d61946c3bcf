package io.jqwiktarget.benchmark.harness;

import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/** Runs properties through the JUnit Platform, as a build does. */
public final class JqwikRun {
  private JqwikRun() {}

  /** Fails unless exactly that many properties pass, and nothing fails. */
  public static void requirePasses(int properties, DiscoverySelector selector) {
    Events events =
        EngineTestKit.engine("jqwik")
            .configurationParameter("jqwik.database", "")
            .configurationParameter("jqwik.reporting.usejunitplatform", "true")
            .selectors(selector)
            .execute()
            .testEvents();
    if (events.failed().count() > 0) {
      events.failed().debug();
    }
    events.assertStatistics(tests -> tests.succeeded(properties).failed(0));
  }
}
