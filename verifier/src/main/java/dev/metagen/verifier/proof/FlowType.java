package dev.metagen.verifier.proof;

import org.objectweb.asm.tree.analysis.Value;

/**
 * What {@link LoopFlow} knows of a value.
 *
 * @param offset the parameter by which an index is moved, or from which an array's cells count. Empty for none
 */
record FlowType(Role role, String offset, int size) implements Value {
    enum Role {
        /** The same in every call, apart from the offset. */
        FIXED,
        /** Linear in the input. */
        DATA,
        TABLE,
        /** An array of data that may only be read. */
        SOURCE,
        /** An array of data that may also be written. */
        TARGET,
        /** Gives each call a scratch array of its own. */
        POOL,
        UNUSABLE
    }

    static FlowType of(Role role, int size) {
        return new FlowType(role, "", size);
    }

    boolean isFixed() {
        return role == Role.FIXED && offset.isEmpty();
    }

    boolean isData() {
        return role == Role.DATA;
    }

    @Override
    public int getSize() {
        return size;
    }
}
