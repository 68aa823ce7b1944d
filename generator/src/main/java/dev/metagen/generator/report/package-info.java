/** Operation counts as text, Markdown, CSV, JSON and HTML. */
@NullMarked
package dev.metagen.generator.report;

import org.jspecify.annotations.NullMarked;
