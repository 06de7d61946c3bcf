/** What the names in a spec mean among the Java types in use. */
@NullMarked
package io.jqwiktarget.engine.internal.typing.javatypes;

import org.jspecify.annotations.NullMarked;
