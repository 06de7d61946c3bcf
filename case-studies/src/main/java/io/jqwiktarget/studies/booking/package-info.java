/** The price of a hotel booking, as an application would work it out. */
@NullMarked
package io.jqwiktarget.studies.booking;

import org.jspecify.annotations.NullMarked;
