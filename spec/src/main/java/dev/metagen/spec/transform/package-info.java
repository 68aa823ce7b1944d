/** The choices that describe a transform: its kind, size, type, norm and layout. */
@NullMarked
package dev.metagen.spec.transform;

import org.jspecify.annotations.NullMarked;
