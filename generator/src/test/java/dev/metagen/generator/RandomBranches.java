package dev.metagen.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes a class's members: a method {@code run} with the parameters of {@link RandomProgram}, whose way through its loops and
 * helpers depends on its data, and which throws on some.
 */
record RandomBranches(Random random) {
    private static final List<String> WHOLE = List.of("i", "l", "s", "b");
    private static final List<String> REAL = List.of("f", "d");
    private static final String PARAMETERS = "(int[] i, long[] l, short[] s, byte[] b, float[] f, double[] d)";

    String members() {
        return "private static final int[] T = {3, -1, 0, 40000, 7};\n"
                + "static int helper" + PARAMETERS + " { int v = i[0]; boolean g = d[0] < 0;\n"
                + block(1, List.of(), "return v + 1") + " return v; }\n"
                + "static void run" + PARAMETERS + " { int v = 1; boolean g = l[3]++ > 0;\n"
                + block(2, List.of(), "return")
                + " i[3] += g ? v : -v; }\n";
    }

    /** @param labels of the loops around it */
    private String block(int depth, List<String> labels, String exit) {
        return Stream.generate(() -> statement(depth, labels, exit))
                .limit(2 + random.nextInt(2))
                .collect(joining("\n"));
    }

    private String statement(int depth, List<String> labels, String exit) {
        String j = "j" + depth;
        Supplier<String> body = () -> block(depth - 1, labels, exit);
        Supplier<String> round = () -> block(
                depth - 1,
                Stream.concat(labels.stream(), Stream.of("at" + depth)).toList(),
                exit);
        return switch (random.nextInt(depth == 0 ? 7 : 14)) {
            case 0 -> cell(WHOLE) + pick(" += ", " ^= ") + whole(2) + ";";
            case 1 -> cell(REAL) + " += " + real(2) + ";";
            case 2 -> "v = (int) " + whole(2) + ";";
            case 3 -> pick("g = ", "g |= ", "g ^= ") + condition(2) + ";";
            case 4, 5 ->
                "if (" + condition(1) + ") "
                        + (labels.isEmpty() || random.nextInt(5) == 0
                                ? exit
                                : pick("break ", "continue ") + labels.get(random.nextInt(labels.size())))
                        + ";";
            case 6 ->
                exit.equals("return") && random.nextBoolean()
                        ? "v += helper(i, l, s, b, f, d);"
                        : "if (" + condition(0) + " && " + condition(0) + ") throw new "
                                + pick("IllegalStateException", "UnsupportedOperationException") + "();";
            case 7, 8 ->
                "if (" + condition(2) + ") {" + body.get() + "}"
                        + (random.nextBoolean() ? "" : " else {" + body.get() + "}");
            case 9, 10 ->
                "at" + depth + ": for (int " + j + " = 0; " + j + " < 2" + pick("", " && " + condition(1)) + "; " + j
                        + "++) {" + round.get() + "}";
            case 11 -> "{ int " + j + " = 2; at" + depth + ": while (" + j + "-- > 0) {" + round.get() + "} }";
            case 12 ->
                "{ int " + j + " = 2; at" + depth + ": do {" + round.get() + "} while (--" + j + " > 0"
                        + pick("", " && " + condition(0)) + "); }";
            default ->
                "switch (" + cell(List.of("i", "s", "b")) + ") { case 2: " + statement(0, labels, exit)
                        + " case -1: case 0: " + statement(0, labels, exit) + " break; default: "
                        + statement(0, labels, exit) + "}";
        };
    }

    private String condition(int depth) {
        String relation = pick(" < ", " <= ", " > ", " >= ", " == ", " != ");
        return "("
                + switch (random.nextInt(depth == 0 ? 4 : 8)) {
                    case 0, 1 -> cell(WHOLE) + pick("", "", "", "++") + relation + whole(0);
                    case 2 -> cell(REAL) + relation + real(0);
                    case 3 -> pick("g", "v" + relation + whole(0), "Double.isNaN(" + cell(REAL) + ")");
                    case 4, 5, 6 ->
                        condition(depth - 1)
                                + pick(" && ", " || ", " && ", " || ", " & ", " == ")
                                + condition(depth - 1);
                    default -> "!" + condition(depth - 1);
                }
                + ")";
    }

    private String whole(int depth) {
        String operand = cell(List.of("i", "s", "b"));
        return "("
                + switch (random.nextInt(depth == 0 ? 3 : 10)) {
                    case 0, 1 -> cell(WHOLE);
                    case 2 -> pick("0", "1", "-2", "v");
                    case 3 -> whole(depth - 1) + pick(" + ", " - ", " * ", " & ") + whole(depth - 1);
                    case 4, 5 -> condition(depth - 1) + " ? " + whole(depth - 1) + " : " + whole(depth - 1);
                    case 6 ->
                        operand + " == 0 ? 1 : "
                                + pick(
                                        whole(depth - 1) + " / " + operand,
                                        "Math.floorMod(" + whole(depth - 1) + ", " + operand + ")");
                    case 7 -> operand + " >= 0 && " + operand + " < 5 ? T[" + operand + "] : T[" + operand + " & 3]";
                    case 8 -> pick("i", "s") + "[" + operand + " & 3]";
                    default ->
                        pick(
                                "Long.rotateLeft(" + whole(depth - 1) + ", " + operand + ")",
                                "Long.bitCount(" + whole(depth - 1) + ")",
                                "Math.round(" + real(depth - 1) + ")");
                }
                + ")";
    }

    private String real(int depth) {
        return "("
                + switch (random.nextInt(depth == 0 ? 3 : 6)) {
                    case 0, 1 -> cell(REAL);
                    case 2 -> pick("0.0", "-1f", "0.5", "(float) v");
                    case 3 -> real(depth - 1) + pick(" + ", " * ") + real(depth - 1);
                    case 4 -> condition(depth - 1) + " ? " + real(depth - 1) + " : " + real(depth - 1);
                    default -> pick("Math.floor", "Math.rint", "StrictMath.sin", "Math.signum") + real(depth - 1);
                }
                + ")";
    }

    private String cell(List<String> arrays) {
        return arrays.get(random.nextInt(arrays.size())) + "[" + random.nextInt(3) + "]";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
