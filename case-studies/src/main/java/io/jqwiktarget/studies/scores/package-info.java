/** A small grading library, from the overview of the paper. */
@NullMarked
package io.jqwiktarget.studies.scores;

import org.jspecify.annotations.NullMarked;
