/** What a header records about a user's method, and how its sources are found and read. */
@NullMarked
package dev.metagen.spec.user;

import org.jspecify.annotations.NullMarked;
