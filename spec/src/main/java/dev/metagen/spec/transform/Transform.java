package dev.metagen.spec.transform;

import dev.metagen.spec.text.Keyword;
import java.util.List;

/** The built-in transforms. */
public enum Transform implements Keyword {
    FFT,
    REAL_FFT,
    HARTLEY,
    WALSH,
    DCT,
    DST,
    HAAR,
    SLANT,
    NTT,
    CONVOLUTION,
    MDCT;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case FFT -> List.of("dft");
            case REAL_FFT -> List.of("rfft", "realfft", "rdft");
            case HARTLEY -> List.of("fht", "dht");
            case WALSH -> List.of("wht", "fwht", "hadamard");
            default -> List.of();
        };
    }

    /** The default comes first. */
    public List<Variant> variants() {
        return switch (this) {
            case WALSH -> List.of(Variant.NATURAL, Variant.DYADIC, Variant.SEQUENCY, Variant.GRAY);
            case DCT, DST -> List.of(Variant.II, Variant.I, Variant.III, Variant.IV);
            case HAAR -> List.of(Variant.STANDARD, Variant.IN_PLACE, Variant.INTEGER);
            case SLANT -> List.of(Variant.NATURAL, Variant.SEQUENCY);
            case NTT -> List.of(Variant.STANDARD, Variant.HARTLEY);
            case CONVOLUTION ->
                List.of(Variant.CYCLIC, Variant.NEGACYCLIC, Variant.LINEAR, Variant.DYADIC, Variant.CORRELATION);
            default -> List.of(Variant.STANDARD);
        };
    }

    /** Whether headers and reports name this variant. They never name the only one, nor the standard NTT. */
    public boolean names(Variant variant) {
        return variants().size() > 1 && !(this == NTT && variant == Variant.STANDARD);
    }

    /** The default comes first. */
    public List<Layout> layouts() {
        return switch (this) {
            case FFT -> List.of(Layout.INTERLEAVED, Layout.SPLIT);
            case REAL_FFT -> List.of(Layout.BINS, Layout.PACKED, Layout.HALFCOMPLEX);
            default -> List.of(Layout.REAL);
        };
    }

    /** Whether the runtime has a class of this name. It is built after the generator, so a test of the examples compares the two. */
    public boolean hasRuntimePlan() {
        return this != MDCT;
    }

    /** Whether the definition has a complex exponent, whose sign may be chosen. */
    public boolean hasSign() {
        return this == FFT || this == REAL_FFT;
    }
}
