/** Reads class files, for what reflection does not tell. */
@NullMarked
package io.jqwiktarget.engine.internal.model.classfile;

import org.jspecify.annotations.NullMarked;
