package dev.metagen.verifier.check;

import static java.util.stream.Collectors.joining;

import dev.metagen.verifier.run.Cells;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.spec.DataType;
import dev.metagen.verifier.spec.DispatcherSpec;
import dev.metagen.verifier.spec.Entry;
import dev.metagen.verifier.spec.Header;
import dev.metagen.verifier.spec.Size;
import dev.metagen.verifier.spec.Spec;
import dev.metagen.verifier.spec.VerificationFailure;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Checks that a dispatcher hands each call, unchanged, to the right method of the right class. It runs against
 * stand-ins that report how they were called, so adding one kernel to a folder does not compile all the others.
 */
public final class DispatcherCheck {
    private DispatcherCheck() {}

    public static void run(Header dispatcher, String source, List<Header> members) {
        Map<String, String> sources = new HashMap<>(Map.of(dispatcher.className(), source));
        members.forEach(member -> sources.put(member.className(), standIn(member)));
        Classes classes = MemoryCompiler.compile(sources);
        for (Header member : members) {
            for (Entry entry : member.entries()) {
                checkRoute(classes, dispatcher, member, entry);
            }
        }
        members.stream()
                .map(Header::spec)
                .collect(Collectors.groupingBy(DispatcherSpec::supports))
                .forEach((entry, specs) -> checkSupports(classes, dispatcher, entry, specs));
    }

    /** Tries every key that differs from a member's in one place. */
    private static void checkSupports(Classes classes, Header dispatcher, Entry entry, List<Spec> specs) {
        Classes.Call supports = classes.method(dispatcher.className(), entry);
        Set<List<Integer>> keys =
                specs.stream().map(spec -> List.copyOf(spec.key().values())).collect(Collectors.toSet());
        Set<List<Integer>> tried = new HashSet<>();
        for (List<Integer> known : keys) {
            for (int place = 0; place < known.size(); place++) {
                List<Integer> key = new ArrayList<>(known);
                key.set(place, -1);
                boolean fresh = tried.add(List.copyOf(key));
                for (int value = -1; fresh && value <= Size.MAX_POINTS + 1; value++) {
                    key.set(place, value);
                    if (!Boolean.valueOf(keys.contains(key)).equals(supports.with(key.toArray()))) {
                        throw new VerificationFailure(dispatcher.className() + ".supports is wrong for " + key
                                + ". Generate the folder again.");
                    }
                }
            }
        }
    }

    private static void checkRoute(Classes classes, Header dispatcher, Header member, Entry entry) {
        Entry dispatching = DispatcherSpec.dispatching(member.spec(), entry);
        Class<?>[] types = dispatching.types();
        Object[] arguments = IntStream.range(0, types.length)
                .mapToObj(i -> sample(types[i], i))
                .toArray();
        Object[] key = member.spec().key().values().toArray();
        System.arraycopy(key, 0, arguments, 0, key.length);
        String expected =
                member.simpleName() + "." + entry + Arrays.asList(arguments).subList(key.length, arguments.length);
        try {
            classes.method(dispatcher.className(), dispatching).with(arguments);
        } catch (Classes.Thrown e) {
            if (e.getCause() != null && expected.equals(e.getCause().getMessage())) {
                return;
            }
        }
        throw new VerificationFailure(dispatcher.className() + "." + dispatching + " does not pass size "
                + member.spec().size() + " on to " + member.simpleName() + "." + entry + ".");
    }

    /** A value that differs from the other arguments of the call. */
    private static Object sample(Class<?> type, int position) {
        if (type.isArray()) {
            return Array.newInstance(type.componentType(), 0);
        }
        return Cells.boxed(DataType.of(type), position);
    }

    private static String standIn(Header member) {
        StringBuilder source =
                new StringBuilder("package " + member.packageName() + "; public class " + member.simpleName() + " {");
        for (Entry entry : member.entries()) {
            String parameters = entry.parameters().stream()
                    .map(parameter -> parameter.type().getSimpleName() + " " + parameter.name())
                    .collect(joining(", "));
            source.append("public static " + entry.returns().getSimpleName() + " " + entry.name() + "(" + parameters
                    + ") { throw new java.lang.Error(\"" + member.simpleName() + "." + entry
                    + "\" + java.util.Arrays.asList(new java.lang.Object[] {" + entry.arguments() + "})); }");
        }
        return source.append('}').toString();
    }
}
