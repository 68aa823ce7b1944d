/** What an engine is: an algorithm with its tables, for one length and one array type. */
@NullMarked
package dev.metagen.internal.engine;

import org.jspecify.annotations.NullMarked;
