package dev.metagen.internal.warm;

import java.util.List;

/** The vector kernels that some calls wait for. */
public final class Awaited {
    private final List<Trial<?>> trials;

    public Awaited(Runnable calls) {
        trials = Rehearsals.awaitedBy(calls);
    }

    public int count() {
        return trials.size();
    }

    public boolean areCompiled() {
        return trials.stream().allMatch(Trial::hasPassed);
    }

    public boolean haveEnded() {
        return trials.stream().allMatch(Trial::hasEnded);
    }

    public void rehearse() {
        trials.forEach(Rehearsals::rehearse);
    }
}
