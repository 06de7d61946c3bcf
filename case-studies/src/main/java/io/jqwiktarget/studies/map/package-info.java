/** An immutable sorted map, kept as a weight-balanced tree. */
@NullMarked
package io.jqwiktarget.studies.map;

import org.jspecify.annotations.NullMarked;
