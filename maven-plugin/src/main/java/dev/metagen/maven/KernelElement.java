package dev.metagen.maven;

import dev.metagen.generator.Option;
import dev.metagen.generator.Request;
import java.io.File;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/** The options of one {@code <kernel>}. */
record KernelElement(String label, File base, Map<Option, List<String>> options) implements Serializable {
    /** Whether it unrolls a user's method, and so needs the project's code. */
    boolean isLoop() {
        return !options.containsKey(Option.TRANSFORM);
    }

    Request request() {
        Request request = Request.of(label, base.toPath());
        for (Map.Entry<Option, List<String>> option : options.entrySet()) {
            for (String value : option.getValue()) {
                request = request.with(option.getKey(), value);
            }
        }
        return request;
    }
}
