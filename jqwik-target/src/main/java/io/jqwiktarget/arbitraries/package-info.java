/** Refinement types as plain jqwik arbitraries. */
@NullMarked
package io.jqwiktarget.arbitraries;

import org.jspecify.annotations.NullMarked;
