package dev.metagen.spec.header;

import dev.metagen.spec.text.Fields;
import dev.metagen.spec.transform.Size;
import java.util.ArrayList;
import java.util.List;

/**
 * The class that chooses among the classes of its package and prefix. A dispatcher does so by the size in each call.
 *
 * @param isFactory whether it is a kernel factory, which chooses once and returns an object that calls its choice. Only the kernels that
 *     are bundled with the runtime have factories
 */
public record DispatcherSpec(boolean isFactory) implements Spec {
    // The superclasses of factories, which are written by hand in the factories' package.
    public static final String PASS_KERNELS = "PassKernels";
    public static final String IN_PLACE_KERNELS = "InPlaceKernels";

    /** The static method of {@link #PASS_KERNELS} that a factory asks before it makes vector kernels. */
    public static final String HAS_VECTORS = "hasVectorKernels";

    static final String KIND = "dispatcher";
    static final String FACTORY_KIND = "factory";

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
    public String simpleName(String prefix) {
        return prefix + "Kernels";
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
        return new Fields().with("kind", isFactory ? FACTORY_KIND : KIND);
    }
}
