package dev.metagen.generator.report;

import dev.metagen.generator.emit.Kernel;
import dev.metagen.generator.timing.Stopwatch;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.header.OpCount;
import dev.metagen.spec.transform.Size;
import dev.metagen.verifier.Measurement;
import dev.metagen.verifier.SourceFile;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One routine of one verified class.
 *
 * @param source the class's text, if its graph is small enough to draw beside it
 * @param times null unless it has been timed
 */
public record Row(
        Header header,
        Kernel.Profile profile,
        Measurement measurement,
        String source,
        Stopwatch.@Nullable Times times) {
    public static Row of(SourceFile file, Kernel.Profile profile, Measurement measurement) {
        return new Row(file.header(), profile, measurement, profile.graph() == null ? "" : file.text(), null);
    }

    public Row timed(Map<Stopwatch.Key, Stopwatch.Times> all) {
        return new Row(header, profile, measurement, source, all.get(new Stopwatch.Key(header, profile.routine())));
    }

    Optional<Double> nanos() {
        return Optional.ofNullable(times).map(Stopwatch.Times::kernel);
    }

    Optional<Double> originalNanos() {
        return Optional.ofNullable(times).map(Stopwatch.Times::original);
    }

    /** The transform, or the user's method. */
    String transform() {
        return header.spec().subject();
    }

    String variant() {
        return header.spec() instanceof KernelSpec spec && spec.transform().names(spec.variant())
                ? spec.variant().keyword()
                : "";
    }

    String direction() {
        return header.spec() instanceof KernelSpec
                ? profile.routine().direction().keyword()
                : "";
    }

    String type() {
        return profile.routine().type().keyword() + (header.spec().vector() ? " vector" : "");
    }

    Size size() {
        return header.spec().size();
    }

    OpCount count() {
        return measurement.count();
    }
}
