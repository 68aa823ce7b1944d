package dev.metagen.spec.header;

import dev.metagen.spec.transform.Size;

import dev.metagen.spec.text.Fields;

import java.util.ArrayList;
import java.util.List;

/**
 * The class that chooses among the classes of its package and prefix. A dispatcher does so by the size in each call.
 *
 * @param binds whether it is a binder, which chooses once and returns an object that calls its choice. Only the runtime's stock
 *     has those
 */
public record DispatcherSpec(boolean binds) implements Spec {
    /** The binder's method that takes an array class and a key. */
    public static final String BIND = "bind";

    /** The binder's method that takes the same, and returns the twin of a vector kernel, or the plain scalar kernel. */
    public static final String TWIN = "twin";

    /** The interface in their package that the binders of passes implement. The stock has it in hand-written code. */
    public static final String REHEARSABLE = "Rehearsable";

    static final String KIND = "dispatcher";
    static final String BINDER_KIND = "binder";

    /** The overload that a binder's objects call: the one with the most parameters. */
    public static Entry bound(Spec member, Routine routine) {
        List<Entry> overloads = member.entries(routine);
        return overloads.get(overloads.size() - 1);
    }

    /** Whether a binder returns this member from {@link #TWIN}, and not from {@link #BIND}. */
    public static boolean isTwin(Spec member) {
        return member instanceof PassSpec pass && pass.twin();
    }

    /** A binder's form of {@link #supports}. */
    public static Entry binderSupports(Spec member) {
        List<Entry.Parameter> key = member.key().keySet().stream()
                .map(name -> new Entry.Parameter(int.class, name))
                .toList();
        return new Entry("supports", boolean.class, key, List.of());
    }

    /** The dispatcher's form of a member's method: the same, with the member's key in front. */
    public static Entry dispatching(Spec member, Entry entry) {
        List<Entry.Parameter> parameters = new ArrayList<>();
        member.key().keySet().forEach(name -> parameters.add(new Entry.Parameter(int.class, entry.freeName(name))));
        parameters.addAll(entry.parameters());
        return new Entry(entry.name(), entry.returns(), parameters, List.of());
    }

    /** The method that says whether there is a class for a key of this member's form. */
    public static Entry supports(Spec member) {
        return dispatching(member, new Entry("supports", boolean.class, List.of(), List.of()));
    }

    @Override
    public Size size() {
        return Size.of(0);
    }

    @Override
    public String suffix() {
        return "Kernels";
    }

    @Override
    public List<Entry> entries(Routine routine) {
        return List.of();
    }

    @Override
    public String convention() {
        return KIND;
    }

    @Override
    public boolean vector() {
        return false;
    }

    @Override
    public Fields fields() {
        return new Fields().with("kind", binds ? BINDER_KIND : KIND);
    }
}
