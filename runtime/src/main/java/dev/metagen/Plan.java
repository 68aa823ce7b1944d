package dev.metagen;

import org.jspecify.annotations.Nullable;

/** What all plans share. Tables are built when an array type is first used. Public methods here and in subclasses are
 * not final, since reflection reaches them only through the bridges that javac then adds to the public classes. */
abstract class Plan<D extends Engine, F extends Engine> {
    final int n;
    final int widest = Backend.current().bits();

    // All fields of a Ready are final, so a thread that sees one sees all of it.
    private @Nullable Ready<double[], D> doubles;
    private @Nullable Ready<float[], F> floats;

    Plan(int n) {
        this.n = n;
    }

    /** The length of the transform, or of a convolution's result. */
    public int size() {
        return n;
    }

    /** Says which kernels and which back end are in use, and why. The wording may change between releases. */
    public String describe() {
        return this + " on the " + Backend.current() + "\n  double: " + doubles().engine + "\n  float: "
                + floats().engine;
    }

    /**
     * Runs this plan on dummy data, in double and in float, until the JIT has compiled it. Returns when it runs at full speed,
     * or after 10 seconds and one more round of calls.
     */
    public void warmUp() {
        WarmUp.run(exercise());
    }

    /** One call of each kind, on zeros. */
    abstract Runnable exercise();

    abstract D planDoubles(Planner<double[]> planner);

    abstract F planFloats(Planner<float[]> planner);

    final Ready<double[], D> doubles() {
        Ready<double[], D> ready = doubles;
        return ready != null ? ready : buildDoubles();
    }

    final Ready<float[], F> floats() {
        Ready<float[], F> ready = floats;
        return ready != null ? ready : buildFloats();
    }

    private synchronized Ready<double[], D> buildDoubles() {
        if (doubles == null) {
            doubles = new Ready<>(Doubles.CELLS, planDoubles(new Planner<>(Doubles.CELLS, widest)));
        }
        return doubles;
    }

    private synchronized Ready<float[], F> buildFloats() {
        if (floats == null) {
            floats = new Ready<>(Floats.CELLS, planFloats(new Planner<>(Floats.CELLS, widest)));
        }
        return floats;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + "(" + n + ")";
    }
}
