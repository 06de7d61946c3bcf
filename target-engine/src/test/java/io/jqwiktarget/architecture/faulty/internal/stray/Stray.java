package io.jqwiktarget.architecture.faulty.internal.stray;

import org.junit.jupiter.api.TestInfo;

public class Stray {
  TestInfo test;
}
