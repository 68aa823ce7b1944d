package dev.metagen.generator;

import static java.util.stream.Collectors.joining;

import dev.metagen.spec.transform.DataType;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Writes a method {@code run(T[] in, T[] out)} that applies every operator of a type in every form that Java has. */
record OperatorForms(String type) {

    private static final List<String> VARIABLES = List.of("v", "cell[0]", "holder.v");

    /** Each variable gets a method of its own, since one could not hold them all. */
    String members() {
        StringBuilder methods = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (int i = 0; i < VARIABLES.size(); i++) {
            String variable = VARIABLES.get(i);
            methods.append(
                    "static int part%d(T[] in, T[] out, int k) { T v; T[] cell = new T[1]; Holder holder = new Holder();\n%s return k; }\n"
                            .formatted(
                                    i,
                                    expressions(variable).stream()
                                            .map(form -> "%s = in[0]; out[k++] = (T) (%s); out[k++] = %s;\n"
                                                    .formatted(variable, form, variable))
                                            .collect(joining())));
            calls.append("k = part%d(in, out, k);".formatted(i));
        }
        return ("static class Holder { T v; }\n" + methods + "static void run(T[] in, T[] out) { int k = 0; " + calls
                        + "}")
                .replaceAll("\\bT\\b", type);
    }

    int results() {
        return 2
                * VARIABLES.stream()
                        .mapToInt(variable -> expressions(variable).size())
                        .sum();
    }

    private List<String> expressions(String v) {
        boolean logical = type.equals("boolean");
        boolean real = type.equals("float") || type.equals("double");
        List<String> forms = new ArrayList<>();
        for (String operator : (logical ? "& | ^" : real ? "+ - * / %" : "+ - * / % & | ^ << >> >>>").split(" ")) {
            for (String operand : operands(logical, operator.matches("[-+*/%]"))) {
                forms.add(v + " " + operator + "= " + operand);
                if (v.equals("v")) {
                    forms.add(v + " " + operator + " " + operand);
                    forms.add(operand + " " + operator + (real || logical ? " v" : " (v | 1)"));
                }
            }
        }
        for (String operator : (logical ? "== != && ||" : "== != < <= > >=").split(" ")) {
            String test = v + " " + operator + " in[1]";
            forms.add(logical ? test : test + " ? " + v + " : 3");
        }
        Stream.of((logical ? "!#" : "#++ #-- ++# --# +# -#" + (real ? "" : " ~#")).split(" "))
                .forEach(form -> forms.add(form.replace("#", v)));
        return forms;
    }

    /** javac has other instructions for an increment of a byte, of a short, and of more. */
    private List<String> operands(boolean logical, boolean arithmetic) {
        if (logical) {
            return List.of("true", "false", "in[1]");
        }
        List<String> operands = new ArrayList<>(List.of("3", "(-3)", "1000", "(-70000)", "0x80000000", "5L"));
        operands.add(type.equals("float") || type.equals("double") ? "in[1]" : "(in[1] | 1)");
        if (arithmetic) {
            operands.addAll(List.of("0.3f", "2.0"));
        }
        return operands;
    }

    Object[] arguments(int trial) {
        Class<?> cell = DataType.valueOf(type.toUpperCase(Locale.ROOT)).primitive();
        SplittableRandom random = new SplittableRandom(trial);
        Object in = Array.newInstance(cell, 2);
        for (int i = 0; i < 2; i++) {
            long whole = random.nextLong() >> trial;
            Array.set(
                    in,
                    i,
                    switch (type) {
                        case "boolean" -> (Object) random.nextBoolean();
                        case "byte" -> (Object) (byte) whole;
                        case "short" -> (Object) (short) whole;
                        case "char" -> (Object) (char) whole;
                        case "int" -> (Object) (int) whole;
                        case "long" -> (Object) whole;
                        case "float" -> (Object) (whole / 7f);
                        default -> (Object) (whole / 7.0);
                    });
        }
        return new Object[] {in, Array.newInstance(cell, results())};
    }
}
