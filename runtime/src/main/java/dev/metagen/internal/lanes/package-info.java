/**
 * Engines for vector code that give each lane a short transform of its own, and so shuffle only to transpose once. {@code LanePasses}, in
 * the module {@code spec}, defines their passes.
 */
@NullMarked
package dev.metagen.internal.lanes;

import org.jspecify.annotations.NullMarked;
