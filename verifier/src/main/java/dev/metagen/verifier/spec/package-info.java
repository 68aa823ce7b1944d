/** What a generated class promises, and the header that records the promise. */
@NullMarked
package dev.metagen.verifier.spec;

import org.jspecify.annotations.NullMarked;
