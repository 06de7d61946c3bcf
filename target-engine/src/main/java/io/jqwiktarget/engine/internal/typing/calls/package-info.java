/** What a built-in function is to typing, and what it sees of a call. */
@NullMarked
package io.jqwiktarget.engine.internal.typing.calls;

import org.jspecify.annotations.NullMarked;
