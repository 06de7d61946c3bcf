/** The typed spec: every name resolved, and every definition fitted to its Java type. */
@NullMarked
package io.jqwiktarget.engine.internal.typed;

import org.jspecify.annotations.NullMarked;
