/** Decides in plain Java whether a value is in a type, and explains why not. */
@NullMarked
package io.jqwiktarget.engine.internal.check;

import org.jspecify.annotations.NullMarked;
