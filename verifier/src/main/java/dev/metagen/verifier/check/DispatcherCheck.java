package dev.metagen.verifier.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.metagen.spec.header.DispatcherSpec;
import dev.metagen.spec.header.Entry;
import dev.metagen.spec.header.Header;
import dev.metagen.spec.header.Spec;
import dev.metagen.spec.transform.Size;
import dev.metagen.verifier.proof.DispatchProof;
import dev.metagen.verifier.run.Bytecode;
import dev.metagen.verifier.run.Classes;
import dev.metagen.verifier.run.MemoryCompiler;
import dev.metagen.verifier.run.VerificationFailure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks that a dispatcher hands each call, unchanged, to the right method of the right class. It is compiled against
 * stubs of the kernels, so adding one kernel to a folder does not compile all the others.
 */
public final class DispatcherCheck {
    private DispatcherCheck() {}

    public static void run(Header dispatcher, String source, List<Header> members) {
        Classes classes = compileWithStandIns(dispatcher, source, members);
        Bytecode code = new Bytecode(classes.bytecode(dispatcher.className()));
        Map<String, Entry> methods = new HashMap<>();
        Map<String, Set<List<Integer>>> keys = new HashMap<>();
        for (Header member : members) {
            List<Integer> key = List.copyOf(member.spec().key().values());
            for (Entry entry : member.entries()) {
                Entry dispatching = DispatcherSpec.dispatching(member.spec(), entry);
                if (!DispatchProof.of(code).passesOn(dispatching, key, member.className(), entry)) {
                    throw new VerificationFailure(dispatcher.className() + "." + dispatching + " does not pass size "
                            + member.spec().size() + " on to " + member.simpleName() + "." + entry + ".");
                }
                methods.put(dispatching.toString(), dispatching);
                keys.computeIfAbsent(dispatching.toString(), method -> new HashSet<>())
                        .add(key);
            }
        }
        keys.forEach((method, known) -> checkRefusals(code, requireNonNull(methods.get(method)), known));
        members.stream()
                .map(Header::spec)
                .collect(Collectors.groupingBy(DispatcherSpec::supports))
                .forEach((entry, specs) -> checkSupports(classes, dispatcher, entry, specs));
    }

    static Classes compileWithStandIns(Header dispatcher, String source, List<Header> members) {
        Map<String, String> sources = new HashMap<>(Map.of(dispatcher.className(), source));
        members.forEach(member -> sources.put(member.className(), standIn(member)));
        if (dispatcher.spec() instanceof DispatcherSpec spec && spec.isFactory()) {
            for (String base : List.of(DispatcherSpec.PASS_KERNELS, DispatcherSpec.IN_PLACE_KERNELS)) {
                sources.put(
                        dispatcher.packageName() + "." + base,
                        "package " + dispatcher.packageName() + "; abstract class " + base + "<A> { static boolean "
                                + DispatcherSpec.HAS_VECTORS + "() { return true; } }");
            }
        }
        return MemoryCompiler.compile(sources);
    }

    /** A key, and those that differ from it by one in one place. */
    static List<List<Integer>> around(List<Integer> key) {
        List<List<Integer>> keys = new ArrayList<>(List.of(key));
        for (int change = 0; change < 2 * key.size(); change++) {
            List<Integer> beside = new ArrayList<>(key);
            beside.set(change / 2, key.get(change / 2) + (change % 2 == 0 ? 1 : -1));
            keys.add(beside);
        }
        return keys;
    }

    /** Tries every key that differs from a member's in one place. */
    private static void checkSupports(Classes classes, Header dispatcher, Entry entry, List<Spec> specs) {
        Classes.Call supports = classes.method(dispatcher.className(), entry);
        Set<List<Integer>> keys =
                specs.stream().map(spec -> List.copyOf(spec.key().values())).collect(Collectors.toSet());
        int largest = keys.stream().flatMap(List::stream).reduce(Size.MAX_POINTS, Math::max);
        Set<List<Integer>> tried = new HashSet<>();
        for (List<Integer> known : keys) {
            for (int place = 0; place < known.size(); place++) {
                List<Integer> key = new ArrayList<>(known);
                key.set(place, -1);
                boolean fresh = tried.add(List.copyOf(key));
                for (int value = -1; fresh && value <= largest + 1; value++) {
                    key.set(place, value);
                    if (!Boolean.valueOf(keys.contains(key)).equals(supports.with(key.toArray()))) {
                        throw new VerificationFailure(dispatcher.className() + ".supports is wrong for " + key
                                + ". Generate the folder again.");
                    }
                }
            }
        }
    }

    /** Tries the keys beside each member's. */
    private static void checkRefusals(Bytecode code, Entry dispatching, Set<List<Integer>> known) {
        for (List<Integer> member : known) {
            for (List<Integer> key : around(member)) {
                if (!known.contains(key) && !DispatchProof.of(code).refuses(dispatching, key)) {
                    throw new VerificationFailure(code.name() + "." + dispatching + " does not refuse " + key
                            + ". Generate the folder again.");
                }
            }
        }
    }

    private static String standIn(Header member) {
        StringBuilder source =
                new StringBuilder("package " + member.packageName() + "; public class " + member.simpleName() + " {");
        for (Entry entry : member.entries()) {
            String parameters = entry.parameters().stream()
                    .map(parameter -> parameter.type().getSimpleName() + " " + parameter.name())
                    .collect(joining(", "));
            source.append("public static " + entry.returns().getSimpleName() + " " + entry.name() + "(" + parameters
                    + ") { throw new java.lang.Error(); }");
        }
        return source.append('}').toString();
    }
}
