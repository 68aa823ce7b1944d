/** The generated passes that several engines use, each bound to its kernels when the plan is made. */
@NullMarked
package dev.metagen.internal.pass;

import org.jspecify.annotations.NullMarked;
