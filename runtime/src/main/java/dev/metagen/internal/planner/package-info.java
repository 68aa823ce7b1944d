/** Chooses and joins engines, by estimated cost. The same JVM settings always give the same choice. */
@NullMarked
package dev.metagen.internal.planner;

import org.jspecify.annotations.NullMarked;
