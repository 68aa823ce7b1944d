/** Orders a graph for few live values, and cuts it into methods that the JIT will compile. */
@NullMarked
package dev.metagen.generator.schedule;

import org.jspecify.annotations.NullMarked;
