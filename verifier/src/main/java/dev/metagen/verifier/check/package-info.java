/** Has each kind of class proved, and then runs it on test inputs. */
@NullMarked
package dev.metagen.verifier.check;

import org.jspecify.annotations.NullMarked;
