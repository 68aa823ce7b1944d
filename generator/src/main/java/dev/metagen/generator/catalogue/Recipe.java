package dev.metagen.generator.catalogue;

import dev.metagen.spec.header.KernelSpec;
import dev.metagen.spec.transform.DataType;
import dev.metagen.spec.transform.Direction;
import dev.metagen.spec.transform.Norm;
import dev.metagen.spec.transform.Transform;
import dev.metagen.spec.transform.Variant;
import java.util.List;

/** A catalogue entry. */
public abstract class Recipe {
    /** A name for people, in lower case where English allows. */
    public final String title;

    /** Says which lengths {@link #algorithms} cover. */
    public final String lengths;

    /** Whether it can be applied to the rows and then the columns of a matrix. */
    public final boolean separable;

    Recipe(String title, String lengths, boolean separable) {
        this.title = title;
        this.lengths = lengths;
        this.separable = separable;
    }

    public static Recipe of(Transform transform) {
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

    /** The algorithms in order of preference: if two cost the same, the earlier one is chosen. */
    public abstract List<Algorithm> algorithms(KernelSpec spec);

    /** The default comes first. */
    public List<DataType> types(Variant variant) {
        return List.of(DataType.DOUBLE, DataType.FLOAT);
    }

    /** The default comes first. */
    public List<Norm> norms(Variant variant, DataType type) {
        return List.of(Norm.values());
    }

    /** By how much the scripts' round trip multiplies a signal of length n. */
    public int gain(Variant variant, int n) {
        return n;
    }

    /** What the script computes, for Javadoc: y in terms of x. */
    abstract String formula(KernelSpec spec, Direction direction);

    abstract Script script(KernelSpec spec, Direction direction, String algorithm);
}
