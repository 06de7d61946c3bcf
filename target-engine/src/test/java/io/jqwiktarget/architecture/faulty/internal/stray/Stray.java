package io.jqwiktarget.architecture.faulty.internal.stray;

import jakarta.validation.Validator;
import org.junit.jupiter.api.TestInfo;

public class Stray {
  TestInfo test;
  Validator validator;
}
