/** One job for each kind of request. A job checks its options, and makes the classes of each size. */
@NullMarked
package dev.metagen.generator.job;

import org.jspecify.annotations.NullMarked;
