package dev.metagen.generator;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which the source of a kernel is damaged. */
enum Mutation {
    OPERATOR(
            " (\\+|-|\\*|/|%|<|<=|>|>=|==|!=|\\|\\||&&|&|\\^|>>|>>>|<<|\\+=) |\\b(add|sub|mul|min|max|abs|floor|exp|rotateLeft)(?=\\()|\\bStrictMath(?=\\.atan2)|(?<=throw new )IllegalStateException|\\+\\+") {
        @Override
        String replace(MatchResult found, String before, Random random) {
            String operator = found.group().strip();
            List<String> kin = Stream.of(
                            "+ - * /",
                            "% /",
                            "< <= > >=",
                            "== !=",
                            "|| &&",
                            "& | ^",
                            ">> >>> <<",
                            "+= -=",
                            "add sub mul",
                            "min max",
                            "abs sqrt floor exp",
                            "rotateLeft rotateRight",
                            "StrictMath Math",
                            "IllegalStateException ArithmeticException",
                            "++ --")
                    .map(group -> List.of(group.split(" ")))
                    .filter(group -> group.contains(operator))
                    .findFirst()
                    .orElseThrow();
            return found.group().replace(operator, other(kin, operator, random));
        }
    },
    /** Another variable, parameter or constant of the same type takes its place. */
    OPERAND("(?<![\\w.]|[\\w\\]>] )[A-Za-z]\\w*+(?![(\\w]| \\w)") {
        @Override
        String replace(MatchResult found, String before, Random random) {
            String method = before.substring(before.lastIndexOf("static "));
            String scope =
                    before.lines().filter(line -> line.contains("static final")).collect(joining()) + method;
            Map<String, String> types = new TreeMap<>();
            Pattern.compile("([\\w<>\\[\\]]+) (\\w+)(?= =|[,)])")
                    .matcher(scope)
                    .results()
                    .forEach(declared -> types.put(declared.group(2), declared.group(1)));
            types.values().removeIf(Predicate.not(Predicate.isEqual(types.get(found.group()))));
            return other(List.copyOf(types.keySet()), found.group(), random);
        }
    },
    CONSTANT("(?<![\\w.])(\\d+(\\.\\d+)?(E-?\\d+)?)([fL]?)(?![\\w.])|\\b(true|false)\\b") {
        @Override
        String replace(MatchResult found, String before, Random random) {
            if (found.group(1) == null) {
                return Boolean.toString(!Boolean.parseBoolean(found.group()));
            }
            BigDecimal value = new BigDecimal(found.group(1));
            if (found.group(2) == null) {
                return value.add(BigDecimal.valueOf(random.nextBoolean() ? 1 : -1)) + found.group(4);
            }
            String slightly = found.group(4).isEmpty() ? "1.00000000001" : "1.001";
            return "(" + value.multiply(new BigDecimal(other(List.of("-1", "0.1", "2", slightly), "", random)))
                    + found.group(4) + ")";
        }
    },
    /** Among these are indices that are right at one offset or stride, and at no other. */
    INDEX("(?<=\\w\\[)[^\\[\\]]+(?=])|(?<=Array\\(.{1,30}, )[^,()]+(?=\\))") {
        @Override
        String replace(MatchResult found, String before, Random random) {
            String index = found.group();
            return other(
                    List.of(
                            index + " + 1",
                            index + " - 1",
                            index.replaceFirst("\\w*[oO]ffset", "7"),
                            index.replaceFirst("\\w*[sS]tride", "3"),
                            index.replaceFirst("columns", "37"),
                            index.replaceFirst("\\b(count|row)\\b", "8")),
                    index,
                    random);
        }
    },
    DROPPED_STORE(
            "(?m)^ +(\\w+(\\[.*])+ = .*|.*\\.intoArray\\(.*|(copyRows|System\\.arraycopy|\\w+Part\\d+|\\w+\\.forward)\\(.*);") {
        @Override
        String replace(MatchResult found, String before, Random random) {
            return "";
        }
    },
    DROPPED_GUARD("(?m)^ +require\\w+\\(.*;|throw new [^;]*;") {
        @Override
        String replace(MatchResult found, String before, Random random) {
            return found.group().startsWith("throw") ? "return;" : "";
        }
    },
    /** No sample is likely to take these. */
    ADDED_BRANCH("(?m)^ +(?:(\\w+)\\[.*](?= = )|.*\\.intoArray\\((\\w+),)") {
        @Override
        String replace(MatchResult found, String before, Random random) {
            String array = found.group(1) != null ? found.group(1) : found.group(2);
            String cell = found.group(1) != null ? found.group().strip() : array + "[0]";
            return "if ("
                    + other(
                            List.of(
                                    cell + " != 12345",
                                    cell + " < 1e35",
                                    array + ".length != 12345",
                                    "System.nanoTime() != 0"),
                            "",
                            random)
                    + ")" + found.group();
        }
    };

    private static final Pattern NOT_CODE =
            Pattern.compile("(?s)\"[^\"]*\"|/\\*.*?\\*/|//[^\n]*|(import|package) [^;]*;|@\\w[^\n]*|class \\w+");

    private final Pattern site;

    Mutation(String site) {
        this.site = Pattern.compile(site);
    }

    /** A damaged source, and what was done to it. */
    record Mutant(String text, String change) {}

    /** @param before the code up to the site */
    abstract String replace(MatchResult found, String before, Random random);

    /** One mutant for each site that can take one, in a random order. */
    Stream<Mutant> mutants(String source, Random random) {
        String code = NOT_CODE.matcher(source)
                .replaceAll(text -> "#".repeat(text.group().length()));
        List<MatchResult> sites = new ArrayList<>(site.matcher(code)
                .results()
                .filter(found -> found.start() > code.indexOf("static "))
                .toList());
        Collections.shuffle(sites, random);
        return sites.stream()
                .map(found -> {
                    String replacement = replace(found, code.substring(0, found.start()), random);
                    String line = source.substring(
                            source.lastIndexOf('\n', found.start()) + 1, source.indexOf('\n', found.end()));
                    return new Mutant(
                            source.substring(0, found.start()) + replacement + source.substring(found.end()),
                            "'" + found.group().strip() + "' to '" + replacement + "' in: " + line.strip());
                })
                .filter(mutant -> !mutant.text().equals(source));
    }

    private static String other(List<String> choices, String old, Random random) {
        List<String> others =
                choices.stream().filter(choice -> !choice.equals(old)).toList();
        return others.isEmpty() ? old : others.get(random.nextInt(others.size()));
    }
}
