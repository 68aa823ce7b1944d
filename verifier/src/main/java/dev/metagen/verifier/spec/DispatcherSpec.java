package dev.metagen.verifier.spec;

import java.util.ArrayList;
import java.util.List;

/** The class that passes each call on to the class of its package and prefix that has the given size. */
public record DispatcherSpec() implements Spec {
    static final String KIND = "dispatcher";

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
        return new Fields().with("kind", KIND);
    }
}
