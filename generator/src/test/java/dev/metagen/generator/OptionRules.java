package dev.metagen.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Which options go with which transform and with each other, as docs/transforms.md and docs/kernels.md say. It is for size 8. */
final class OptionRules {
    private static final String REAL = "fft|real-fft|hartley|walsh|dct|dst|haar|slant|convolution|mdct";
    private static final String UNARY = "fft|real-fft|hartley|walsh|dct|dst|haar|slant|ntt|mdct";

    /** For each option, the transforms that have it. None of the options is a default. */
    static final Map<String, String> TRANSFORMS_WITH = new TreeMap<>(Map.ofEntries(
            Map.entry("variant sequency", "walsh|slant"),
            Map.entry("variant 4", "dct|dst"),
            Map.entry("variant 1", "dct|dst"),
            Map.entry("variant integer", "haar"),
            Map.entry("variant linear", "convolution"),
            Map.entry("variant gray", "walsh"),
            Map.entry("form loops", "fft|real-fft|hartley|walsh|dct"),
            Map.entry("algorithm radix4-dif", "fft|real-fft|hartley|dct|dst|mdct"),
            Map.entry("algorithm transform", "convolution"),
            Map.entry("type float", REAL),
            Map.entry("type int", "walsh|haar"),
            Map.entry("direction inverse", UNARY),
            Map.entry("norm ortho", "fft|real-fft|hartley|walsh|dct|dst|haar|slant|mdct"),
            Map.entry("norm none", "fft|real-fft|hartley|walsh|dct|dst|ntt|mdct"),
            Map.entry("sign +1", "fft|real-fft"),
            Map.entry("layout split", "fft"),
            Map.entry("layout packed", "real-fft"),
            Map.entry("input-order gray", "fft|real-fft|hartley|walsh|dct|dst|haar|slant|ntt"),
            Map.entry("output-order revbin", "fft|hartley|walsh|dct|dst|haar|slant|ntt"),
            Map.entry("nonzero-inputs 0..2", UNARY),
            Map.entry("outputs 1,3", UNARY),
            Map.entry("modulus 17", "ntt"),
            Map.entry("root 372528824", "ntt"),
            Map.entry("stride", ".*"),
            Map.entry("fma", REAL),
            Map.entry("trace", ".*"),
            Map.entry("name Other", ".*"),
            Map.entry("strict", ""),
            Map.entry("arg a=1", "")));

    /** Pairs of patterns for options that do not go together. The first is the one that the refusal names. */
    private static final List<List<String>> CONFLICTS = List.of(
            List.of("algorithm.*|.*-order.*|nonzero.*|outputs.*|stride|vector|trace", "form loops"),
            List.of("form loops", "variant [14]"),
            List.of("nonzero.*|outputs.*", "direction inverse"),
            List.of("fma|vector|norm ortho", "type int|variant integer"),
            List.of("type float", "variant integer"),
            List.of("root.*", "modulus 17"),
            List.of("algorithm radix4-dif", "variant 1"));

    private OptionRules() {}

    /** A pattern for each reason why a command must be refused. With none, it must work. */
    static List<String> objections(String transform, List<String> options) {
        List<String> faulty = new ArrayList<>();
        for (String option : options) {
            boolean known = option.equals("vector")
                    ? transform.matches(REAL) && (!transform.equals("fft") || options.contains("layout split"))
                    : transform.matches(TRANSFORMS_WITH.get(option));
            boolean needsVariant =
                    transform.equals("haar") && option.equals("type int") && !options.contains("variant integer");
            // Only the option type takes several values.
            boolean repeated = !option.startsWith("type")
                    && options.stream()
                                    .filter(other -> name(other).equals(name(option)))
                                    .count()
                            > 1;
            boolean conflicts = CONFLICTS.stream()
                    .anyMatch(pair -> option.matches(pair.get(0))
                            && options.stream().anyMatch(other -> other.matches(pair.get(1))));
            if (!known || needsVariant || repeated || conflicts) {
                faulty.add("\\b" + name(option) + "\\b");
            }
        }
        return faulty;
    }

    private static String name(String option) {
        return option.split(" ")[0];
    }
}
