package dev.metagen.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Writes a method {@code run(x, linear, other)} on arrays of four cells. It fills one array with linear results, and
 * one with results that are not linear, from the same temporaries.
 */
final class RandomFormulas {
    private static final double[] FACTORS = {0.1, 3, 1.1, 0.5, 7, 1e-3, 0.7071067811865476, 1, 1025, 0.3};

    private final Random random;
    private final String type;
    private final List<Sum> temporaries = new ArrayList<>();
    private final double[] gains = new double[4];

    /** @param gain no part of it is larger than this many times the largest input */
    private record Sum(String text, double gain) {}

    RandomFormulas(Random random, String type) {
        this.random = random;
        this.type = type;
    }

    String method() {
        StringBuilder text = new StringBuilder("static void run(T[] x, T[] linear, T[] other) {\n");
        for (int i = 0; i < 4; i++) {
            Sum sum = linear(2);
            text.append("T t" + i + " = " + sum.text() + ";\n");
            temporaries.add(new Sum("t" + i, sum.gain()));
        }
        for (int i = 0; i < 4; i++) {
            Sum sum = linear(1);
            gains[i] = sum.gain();
            text.append("linear[" + i + "] = " + sum.text() + ";\nother[" + i + "] = " + other(2) + ";\n");
        }
        return (text + "}").replaceAll("\\bT\\b", type);
    }

    double gain(int result) {
        return gains[result];
    }

    private Sum linear(int depth) {
        if (depth == 0) {
            int choice = random.nextInt(4 + temporaries.size());
            return choice < 4 ? new Sum("x[" + choice + "]", 1) : temporaries.get(choice - 4);
        }
        Sum a = linear(depth - 1);
        Sum b = linear(depth - 1);
        double factor = FACTORS[random.nextInt(FACTORS.length)];
        String constant = "(T) " + factor;
        return switch (random.nextInt(5)) {
            case 0 ->
                new Sum(
                        "(" + constant + " * " + a.text() + " + " + b.text() + " * " + constant + ")",
                        factor * (a.gain() + b.gain()));
            case 1 -> new Sum("(" + a.text() + " / " + constant + " - " + b.text() + ")", a.gain() / factor + b.gain());
            case 2 -> new Sum("(0 + " + a.text() + " * " + constant + " * 3)", 3 * factor * a.gain());
            case 3 -> new Sum("(-" + a.text() + " * (T) StrictMath.cos(Math.PI / 3))", a.gain());
            default -> new Sum("(" + a.text() + " - " + b.text() + ")", a.gain() + b.gain());
        };
    }

    private String other(int depth) {
        String a =
                depth > 1 && random.nextBoolean() ? other(depth - 1) : linear(1).text();
        String b = linear(1).text();
        return switch (random.nextInt(9)) {
            case 0 -> "Math.min(" + a + ", " + b + ")";
            case 1 -> "Math.max(" + a + ", (T) 0.1)";
            case 2 -> "Math.abs(" + a + ")";
            case 3 -> "(T) Math.sqrt(1 - " + a + ")";
            case 4 -> "(T) (long) " + a;
            case 5 -> "((" + a + " + (T) 12582912) - (T) 12582912)";
            case 6 -> "(" + a + " * " + b + " * (T) 0.1 - " + linear(1).text() + ")";
            case 7 -> "(" + a + " % (T) 0.3)";
            default -> "(" + b + " / " + a + ")";
        };
    }
}
