package dev.metagen.generator;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.stream.Stream;

/** Writes a method with the parameters of {@link RandomProgram}, in which many things can throw, used or not. */
record RandomExceptions(Random random) {
    String members() {
        return "private static final int[] T = {3, 0, 1, 2, -1, 4};\n"
                + "static void run(int[] i, long[] l, short[] s, byte[] b, float[] f, double[] d) { int unused;\n"
                + Stream.generate(() -> statement(1)).limit(3).collect(joining("\n")) + "\nd[0]++; }";
    }

    private String statement(int depth) {
        return switch (random.nextInt(depth == 0 ? 5 : 7)) {
            case 0, 1 -> cell() + " = " + value(2) + ";";
            case 2 -> "unused = " + value(1) + ";";
            case 3 -> "l[1] " + pick("/=", "%=") + " " + value(1) + ";";
            case 4 -> "if (" + value(1) + " == 5) throw new IllegalStateException();";
            default -> "if (" + value(1) + " > 1) {" + statement(0) + "} else {" + statement(0) + "}";
        };
    }

    private String value(int depth) {
        if (depth == 0) {
            return pick(cell(), cell(), "b[" + random.nextInt(4) + "]");
        }
        String a = value(depth - 1);
        String b = value(depth - 1);
        return pick(
                "(" + a + pick(" / ", " % ") + b + ")",
                "(" + a + " / " + pick("(" + b + " | 1))", "Math.max(1, " + b + "))"),
                "T[" + a + "]",
                "T[" + a + pick(" & 3]", " >>> 30]", " & 7]"),
                "i[" + a + " & 5]",
                "Math.multiplyExact(" + a + ", 600000000)",
                "Math.toIntExact(l[0] << 29)",
                "Math.floorMod(" + a + ", " + b + ")",
                "(" + a + " != 0 ? 7 / " + a + " : " + b + ")",
                "(" + a + " * 0 + " + b + ")");
    }

    private String cell() {
        return "i[" + random.nextInt(4) + "]";
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
