/** Compiles constraints into decision diagrams, which a walk follows one choice at a time. */
@NullMarked
package io.jqwiktarget.engine.internal.walk.diagram;

import org.jspecify.annotations.NullMarked;
