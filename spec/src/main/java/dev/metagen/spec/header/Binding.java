package dev.metagen.spec.header;

import dev.metagen.spec.pass.Pass;
import dev.metagen.spec.transform.DataType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a kernel factory returns for one key and one array type.
 *
 * @param kernels one class, or the parts of a pass that has been cut, in order
 * @param fallbacks the scalar fallback of each of those, or empty
 */
public record Binding(DataType type, List<Header> kernels, List<Header> fallbacks) {
    /** Sorts the members of one family. */
    public static List<Binding> of(List<Header> members) {
        Map<List<Object>, List<Header>> byKey = new LinkedHashMap<>();
        for (DataType type : DataType.values()) {
            members.stream()
                    .filter(member -> member.costs().keySet().stream().anyMatch(routine -> routine.type() == type))
                    .sorted(Comparator.comparingInt(member ->
                            member.spec() instanceof PassSpec pass ? pass.part().first() : 0))
                    .forEach(member -> byKey.computeIfAbsent(
                                    List.of(type, member.spec().key()), key -> new ArrayList<>())
                            .add(member));
        }
        return byKey.entrySet().stream()
                .map(entry -> new Binding(
                        (DataType) entry.getKey().get(0),
                        entry.getValue().stream()
                                .filter(member -> !isFallback(member))
                                .toList(),
                        entry.getValue().stream().filter(Binding::isFallback).toList()))
                .toList();
    }

    private static boolean isFallback(Header member) {
        return member.spec() instanceof PassSpec pass && pass.fallback();
    }

    public Spec spec() {
        return kernels.get(0).spec();
    }

    public List<Integer> key() {
        return List.copyOf(spec().key().values());
    }

    public List<Routine> routines() {
        return kernels.get(0).costs().keySet().stream()
                .filter(routine -> routine.type() == type)
                .toList();
    }

    /** The overload that the bound object calls: the one with the most parameters. */
    public Entry entry(Routine routine) {
        List<Entry> overloads = spec().entries(routine);
        return overloads.get(overloads.size() - 1);
    }

    /** The classes that one call goes through. A transposed inverse runs the parts of a pass in reverse order. */
    public List<Header> callees(Routine routine, boolean fallback) {
        List<Header> callees = new ArrayList<>(fallback ? fallbacks : kernels);
        if (spec() instanceof PassSpec pass && pass.inversion(routine) == Pass.Inverse.TRANSPOSE) {
            Collections.reverse(callees);
        }
        return callees;
    }
}
