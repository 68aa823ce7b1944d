/** Keeps calls off vector code until the JIT has compiled it. */
@NullMarked
package dev.metagen.internal.warm;

import org.jspecify.annotations.NullMarked;
