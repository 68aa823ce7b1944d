package dev.metagen.generator;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Writes a method {@code run(int[] i, long[] l, short[] s, byte[] b, float[] f, double[] d)} on arrays of four cells. */
record RandomProgram(Random random) {
    private static final List<String> WHOLE = List.of("i", "l", "s", "b");
    private static final List<String> ALL = List.of("i", "l", "s", "b", "f", "d");

    String method(String name) {
        return "static void " + name + "(int[] i, long[] l, short[] s, byte[] b, float[] f, double[] d) { int k = 1;\n"
                + "int vi = i[3]; long vl = l[3]; short vs = s[3]; byte vb = b[3]; char vc = (char) vs; float vf = f[3]; double vd = d[3];\n"
                + block(2) + "i[k & 3] += k + vi + vs + vb + vc; l[3] += vl; f[3] *= vf; d[3] *= vd; }\n";
    }

    private String block(int depth) {
        return Stream.generate(() -> statement(depth))
                .limit(3 + random.nextInt(3))
                .collect(joining("\n"));
    }

    private String statement(int depth) {
        String j = "j" + depth;
        return switch (random.nextInt(depth == 0 ? 5 : 9)) {
            case 0 -> cell(ALL) + " " + pick("+=", "-=", "*=") + " " + any(2) + ";";
            case 1 ->
                cell(ALL) + " " + pick("+=", "-=", "*=", "/=", "%=") + " " + pick("3", "-3", "1000", "-70000L", "0.3")
                        + ";";
            case 2 -> cell(WHOLE) + " " + pick("^=", "&=", "|=", "<<=", ">>=", ">>>=") + " " + whole(2) + ";";
            case 3 -> pick("#++;", "#--;", "++#;", "--#;").replace("#", cell(ALL));
            case 4 -> "k = k * 5 + " + random.nextInt(9) + ";";
            case 5 ->
                "for (int " + j + " = 0; " + j + " < 3; " + j + "++, k++) { if (k % 4 == 0) "
                        + pick("continue", "break") + ";\n" + block(depth - 1) + "}";
            case 6 -> "if (k++ % 3 == 0) {" + block(depth - 1) + "} else {" + block(depth - 1) + "}";
            case 7 ->
                "switch (k & 3) { case 0: " + statement(0) + " case 1: " + statement(0) + " break; default: "
                        + statement(0) + "}";
            default -> "{ int " + j + " = 2; do {" + block(depth - 1) + "} while (--" + j + " > 0); }";
        };
    }

    private String whole(int depth) {
        return "("
                + switch (random.nextInt(depth == 0 ? 3 : 10)) {
                    case 0, 1 -> cell(WHOLE);
                    case 2 -> pick("0", "1", "-1", "33", "k", "'a'", "0x80000000", "1L << 40", "Long.MIN_VALUE");
                    case 3, 4 ->
                        whole(depth - 1) + " " + pick("+", "-", "*", "&", "|", "^", "<<", ">>", ">>>") + " "
                                + whole(depth - 1);
                    case 5 -> whole(depth - 1) + pick(" / ", " % ") + pick("1", "-1", "8", "7", "-3L");
                    case 6 -> "(" + pick("int", "long", "short", "byte", "char") + ") " + any(depth - 1);
                    case 7 -> pick("-", "~", "Math.abs") + whole(depth - 1);
                    case 8 -> cell(WHOLE) + pick("++", "--", " += " + whole(depth - 1));
                    default -> pick("Math.min(", "Math.max(") + whole(depth - 1) + ", " + whole(depth - 1) + ")";
                }
                + ")";
    }

    private String any(int depth) {
        return "("
                + switch (random.nextInt(depth == 0 ? 3 : 9)) {
                    case 0, 1 -> cell(List.of("f", "d"));
                    case 2 ->
                        pick("0.0", "-0.0", "1.0", "-1f", "0.1", "0.1f", "0x1.8p1", "1e-300", "StrictMath.sin(k)");
                    case 3 -> whole(depth - 1);
                    case 4, 5 -> any(depth - 1) + " " + pick("+", "-", "*") + " " + any(depth - 1);
                    case 6 ->
                        "(" + pick("float", "double") + ") " + any(depth - 1) + pick(" / ", " % ") + any(depth - 1);
                    case 7 -> pick("-", "Math.abs", "Math.sqrt") + any(depth - 1);
                    default ->
                        "k % 2 == 0 ? " + any(depth - 1) + " : Math.max(" + any(depth - 1) + ", " + any(depth - 1)
                                + ")";
                }
                + ")";
    }

    private String cell(List<String> arrays) {
        String array = arrays.get(random.nextInt(arrays.size()));
        return random.nextInt(3) == 0
                ? "v" + (array.equals("s") ? pick("s", "c") : array)
                : array + "[" + pick("0", "1", "2", "k & 3", "k++ & 3") + "]";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
