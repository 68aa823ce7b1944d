package dev.metagen;

/** A plan that transforms one array in place. */
abstract class InPlacePlan extends Plan<InPlace<double[]>, InPlace<float[]>> {
    private final int cells;
    private final double forwardFactor;
    private final double inverseFactor;

    /** @param gain of an unscaled round trip */
    InPlacePlan(int n, int cells, Norm norm, int gain) {
        super(n);
        this.cells = cells;
        forwardFactor = norm.factor(false, gain);
        inverseFactor = norm.factor(true, gain);
    }

    /** Transforms the first cells of an array in place. */
    public void forward(double[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(double[] data, int offset) {
        run(doubles(), false, data, data.length, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(double[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(double[] data, int offset) {
        run(doubles(), true, data, data.length, offset);
    }

    /** Transforms the first cells of an array in place. */
    public void forward(float[] data) {
        forward(data, 0);
    }

    /** Transforms the cells from {@code offset} on in place. */
    public void forward(float[] data, int offset) {
        run(floats(), false, data, data.length, offset);
    }

    /** Applies the inverse transform to the first cells of an array, in place. */
    public void inverse(float[] data) {
        inverse(data, 0);
    }

    /** Applies the inverse transform to the cells from {@code offset} on, in place. */
    public void inverse(float[] data, int offset) {
        run(floats(), true, data, data.length, offset);
    }

    abstract <A> InPlace<A> plan(Planner<A> planner);

    @Override
    final InPlace<double[]> planDoubles(Planner<double[]> planner) {
        return plan(planner);
    }

    @Override
    final InPlace<float[]> planFloats(Planner<float[]> planner) {
        return plan(planner);
    }

    @Override
    Runnable exercise() {
        double[] wide = new double[cells];
        float[] narrow = new float[cells];
        return () -> {
            forward(wide);
            inverse(wide);
            forward(narrow);
            inverse(narrow);
        };
    }

    final <A> void run(Ready<A, InPlace<A>> ready, boolean inverse, A data, int length, int offset) {
        Checks.cells("data", length, offset, cells);
        Scratch.Loan<A> loan = ready.borrow();
        ready.engine.run(inverse, data, offset, Ready.work(loan, data), 0);
        Ready.giveBack(loan);
        scale(ready.cells, inverse, data, offset);
    }

    final <A> void scale(Cells<A> type, boolean inverse, A data, int offset) {
        double factor = inverse ? inverseFactor : forwardFactor;
        if (factor != 1) {
            type.scale(data, offset, cells, factor);
        }
    }
}
