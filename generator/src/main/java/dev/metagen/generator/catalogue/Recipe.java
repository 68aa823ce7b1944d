package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import java.util.List;

/** A catalogue entry. */
public interface Recipe {
    static Recipe of(Transform transform) {
        return switch (transform) {
            case FFT -> new FftRecipe();
            case REAL_FFT -> new RealFftRecipe();
            case HARTLEY -> new HartleyRecipe();
            case WALSH -> new WalshRecipe();
            case DCT -> new TrigonometricRecipe(true);
            case DST -> new TrigonometricRecipe(false);
            case HAAR -> new HaarRecipe();
            case SLANT -> new SlantRecipe();
            case NTT -> new NttRecipe();
            case MDCT -> new MdctRecipe();
            case CONVOLUTION -> new ConvolutionRecipe();
        };
    }

    /** A name for people, in lower case where English allows. */
    String title();

    /** The algorithms in order of preference: if two cost the same, the earlier one is chosen. */
    List<Algorithm> algorithms(KernelSpec spec);

    /** Says which lengths {@link #algorithms} cover. */
    default String lengths() {
        return "any length";
    }

    /** The default comes first. */
    default List<DataType> types(Variant variant) {
        return List.of(DataType.DOUBLE, DataType.FLOAT);
    }

    /** The default comes first. */
    default List<Norm> norms(Variant variant, DataType type) {
        return List.of(Norm.values());
    }

    /** Whether it can be applied to the rows and then the columns of a matrix. */
    default boolean isSeparable() {
        return true;
    }

    /** By how much the scripts' round trip multiplies a signal of length n. */
    default int gain(Variant variant, int n) {
        return n;
    }

    /** What the script computes, for Javadoc: y in terms of x. */
    String formula(KernelSpec spec, Direction direction);

    Script script(KernelSpec spec, Direction direction, String algorithm);
}
