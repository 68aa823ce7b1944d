package dev.metagen.generator;

import dev.metagen.generator.job.TransformJob;
import dev.metagen.spec.text.Keyword;
import dev.metagen.spec.transform.Form;
import dev.metagen.spec.transform.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Turns a report's request for several forms or algorithms into one request for each. */
final class Comparison {
    private Comparison() {}

    static List<Request> expand(Request request, Run run) {
        List<String> forms = List.of(request.options().list(Option.FORM).split(",", -1));
        return forms.size() == 1
                ? byAlgorithm(request, run)
                : forms.stream()
                        .map(Keyword::normalise)
                        .distinct()
                        .flatMap(form -> byAlgorithm(inForm(request, form), run).stream())
                        .toList();
    }

    /** Beside straight-line code, the loop form is one more algorithm. */
    private static Request inForm(Request request, String form) {
        Request single = request.replacing(Option.FORM, List.of(form));
        return form.equals(Form.LOOPS.keyword()) ? single.replacing(Option.ALGORITHM, List.of()) : single;
    }

    /** Each algorithm gets the sizes that it supports. */
    private static List<Request> byAlgorithm(Request request, Run run) {
        List<String> named = Stream.of(request.options().list(Option.ALGORITHM).split(",", -1))
                .map(Keyword::normalise)
                .distinct()
                .toList();
        if ((named.size() == 1 && !named.contains("all"))
                || !(run.job(request.replacing(Option.ALGORITHM, List.of())) instanceof TransformJob whole)) {
            return List.of(request);
        }
        for (String algorithm : named) {
            if (!algorithm.equals("all")
                    && whole.sizes().stream()
                            .noneMatch(size -> whole.algorithmsFor(size).contains(algorithm))) {
                // Fails with the message for an unknown algorithm, or for one that takes none of the sizes.
                run.job(request.replacing(Option.ALGORITHM, List.of(algorithm)));
            }
        }
        List<Request> requests = new ArrayList<>();
        for (Size size : whole.sizes()) {
            List<String> algorithms = new ArrayList<>(whole.algorithmsFor(size));
            algorithms.removeIf(algorithm -> !named.contains("all") && !named.contains(algorithm));
            if (named.contains("best") || (named.contains("all") && algorithms.isEmpty())) {
                algorithms.add("best");
            }
            algorithms.forEach(algorithm -> requests.add(request.replacing(Option.SIZES, List.of(size.toString()))
                    .replacing(Option.ALGORITHM, List.of(algorithm))));
        }
        return requests;
    }
}
