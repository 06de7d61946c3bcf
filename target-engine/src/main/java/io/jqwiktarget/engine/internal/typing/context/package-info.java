/** The state that all parts of typing share: names in force, work put off, and limits. */
@NullMarked
package io.jqwiktarget.engine.internal.typing.context;

import org.jspecify.annotations.NullMarked;
