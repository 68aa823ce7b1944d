/** JMH benchmarks, and the command that turns them into the tables of docs/benchmarks.md. */
@NullMarked
package dev.metagen.benchmarks;

import org.jspecify.annotations.NullMarked;
