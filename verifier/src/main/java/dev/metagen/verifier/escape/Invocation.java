package dev.metagen.verifier.escape;

import java.util.ArrayList;
import java.util.List;

/**
 * One call, as the model of the JDK or the analysis of a method's code sees it.
 *
 * @param site tells it from the other calls of the same method
 * @param caller what messages call the method in which it stands
 * @param arguments with the receiver first
 */
record Invocation(Object site, Role role, String caller, List<Pointer> arguments, Pointer result) {
    Invocation on(Pointer receiver) {
        List<Pointer> changed = new ArrayList<>(arguments);
        changed.set(0, receiver);
        return new Invocation(site, role, caller, changed, result);
    }
}
