/** What a user states, and the errors that point back at it. */
@NullMarked
package io.jqwiktarget.engine.spec;

import org.jspecify.annotations.NullMarked;
