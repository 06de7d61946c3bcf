/** An immutable sorted set, kept as a red-black tree. */
@NullMarked
package io.jqwiktarget.studies.redblack;

import org.jspecify.annotations.NullMarked;
