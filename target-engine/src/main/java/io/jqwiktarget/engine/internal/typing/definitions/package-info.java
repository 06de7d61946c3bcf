/** The definitions in force, and the checks on them that need no Java type. */
@NullMarked
package io.jqwiktarget.engine.internal.typing.definitions;

import org.jspecify.annotations.NullMarked;
