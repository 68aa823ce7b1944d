package dev.metagen.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes the members of a class whose {@code run(long[] x)} shows in which order random classes and interfaces were
 * initialised, and which of their methods ran.
 */
final class RandomHierarchy {
    private static final int INTERFACES = 4;
    private static final int CLASSES = 5;

    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Set<String>> supertypes = new HashMap<>();
    private final Set<String> picking = new HashSet<>();

    RandomHierarchy(Random random) {
        this.random = random;
    }

    String members() {
        text.append("""
                static class Log { static long order = 1; static long note(int k) { return order = order * 31 + k; } }
                interface Picker { default long pick() { return 0; } }
                static class Root<T> { long made = 1; long of(T t) { return 1; } long of(long other) { return 2; } }
                """);
        text.append("static class Middle<V, U> extends Root<U> { " + maybe("long of(U u) { return 3; }") + " }\n"
                + maybe("static { Log.note(5); }\n"));
        IntStream.range(0, INTERFACES).forEach(this::addInterface);
        IntStream.range(0, CLASSES).forEach(this::addClass);
        text.append("static void run(long[] x) { long sum = 0;\n");
        for (int action = 0; action < 5; action++) {
            String type = "C" + random.nextInt(CLASSES);
            text.append("sum = sum * 7 + "
                    + List.of(
                                    "new " + type + "().made",
                                    "((Picker) new " + type + "()).pick()",
                                    "((Root<Log>) new " + type + "()).of(new Log())",
                                    type + ".helper()",
                                    type + ".value",
                                    type + ".CONSTANT",
                                    "I" + random.nextInt(INTERFACES) + ".tag()")
                            .get(random.nextInt(7))
                    + ";\n");
        }
        return text + "x[0] += sum; x[1] += Log.order; }";
    }

    private void addInterface(int number) {
        String name = "I" + number;
        String parents = inherit(name, List.of(), number);
        text.append("interface " + name + " extends " + parents + " { long " + name + "_AT = Log.note(" + id()
                + "); static long tag() { return " + id() + "; } " + pick(name, "default") + " }\n");
    }

    private void addClass(int number) {
        String name = "C" + number;
        String parent = number > 0 && random.nextInt(3) > 0
                ? "C" + random.nextInt(number)
                : random.nextBoolean() ? "Root<Log>" : "Middle<String, Log>";
        boolean first = !parent.startsWith("C");
        String interfaces = inherit(name, List.of(parent), INTERFACES);
        String statics = "static long value = Log.note(" + id() + "); static long helper() { return " + id()
                + "; } static final long CONSTANT = " + id() + "; ";
        text.append("static class " + name + " extends " + parent + " implements " + interfaces + " { "
                + (first ? statics : maybe(statics))
                + maybe("static { Log.note(" + id() + "); } ")
                + maybe("{ made = made * 3 + pick(); } ")
                + maybe("long own = made += " + id() + "; " + name + "() { made *= own; } ")
                + maybe("long of(String decoy) { return 4; } ")
                + maybe("long of(Log log) { return " + id() + " + super.of(log); } ")
                + pick(name, "public") + " }\n");
    }

    /** Chooses some of the first interfaces. */
    private String inherit(String name, List<String> superclass, int interfaces) {
        List<String> chosen = new ArrayList<>(List.of("Picker"));
        IntStream.range(0, interfaces).filter(i -> random.nextInt(3) == 0).forEach(i -> chosen.add("I" + i));
        Collections.shuffle(chosen, random);
        Set<String> all = new HashSet<>(chosen);
        all.addAll(superclass);
        List.copyOf(all).forEach(parent -> all.addAll(supertypes.getOrDefault(parent, Set.of())));
        supertypes.put(name, all);
        return String.join(", ", chosen);
    }

    /** A type must have its own method where it would inherit two defaults. */
    private String pick(String name, String modifier) {
        List<String> offered =
                supertypes.get(name).stream().filter(picking::contains).toList();
        long specific = offered.stream()
                .filter(one -> offered.stream()
                        .noneMatch(other -> supertypes.get(other).contains(one)))
                .count();
        if (specific < 2 && random.nextInt(name.startsWith("I") ? 2 : 5) > 0) {
            return "";
        }
        picking.add(name);
        return modifier + " long pick() { return " + id() + "; }";
    }

    private String maybe(String code) {
        return random.nextBoolean() ? code : "";
    }

    private int id() {
        return 10 + random.nextInt(1000);
    }
}
