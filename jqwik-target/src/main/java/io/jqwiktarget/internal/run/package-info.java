/** Fits the engine's try loop to jqwik's generators, shrinking and report. */
@NullMarked
package io.jqwiktarget.internal.run;

import org.jspecify.annotations.NullMarked;
