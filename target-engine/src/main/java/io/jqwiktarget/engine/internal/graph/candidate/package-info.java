/**
 * An object graph whose fields are chosen when they are first read, and the objects built from it.
 */
@NullMarked
package io.jqwiktarget.engine.internal.graph.candidate;

import org.jspecify.annotations.NullMarked;
