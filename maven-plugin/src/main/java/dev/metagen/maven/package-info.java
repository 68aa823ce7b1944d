/** The goals of the Maven plugin. */
@NullMarked
package dev.metagen.maven;

import org.jspecify.annotations.NullMarked;
