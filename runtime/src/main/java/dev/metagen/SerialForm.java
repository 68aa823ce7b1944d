package dev.metagen;

import java.io.InvalidObjectException;
import java.io.Serializable;

/**
 * What a stream holds of a plan or a shape: a call of its factory. Reading makes that call, with all its checks. Released names and
 * their arguments stay readable.
 */
@SuppressWarnings({"ArrayRecordComponent", "serial"})
record SerialForm(String factory, Object[] arguments) implements Serializable {
    /** The version of the format. */
    private static final long serialVersionUID = 1;

    static Object of(String factory, Object... arguments) {
        return new SerialForm(factory, arguments);
    }

    /** It throws by itself, since a throw in a plan would load the exception with every program. */
    @SuppressWarnings("DoNotCallSuggester")
    static void refuseFields() throws InvalidObjectException {
        throw new InvalidObjectException(
                "The stream holds the fields of a plan or a shape, not its parameters. Write it again");
    }

    private Object readResolve() throws InvalidObjectException {
        try {
            return call();
        } catch (RuntimeException e) {
            throw new InvalidObjectException("The stream holds no valid " + factory + ": " + e.getMessage());
        }
    }

    private Object call() {
        Object first = arguments[0];
        return switch (factory) {
            case "Shape" -> Shape.of((int[]) first).along((int[]) arguments[1]);
            case "Fft" -> first instanceof Shape shape ? Fft.of(shape, norm()) : Fft.of(whole(0), norm());
            case "RealFft" -> first instanceof Shape shape ? RealFft.of(shape, norm()) : RealFft.of(whole(0), norm());
            case "Hartley" -> first instanceof Shape shape ? Hartley.of(shape, norm()) : Hartley.of(whole(0), norm());
            case "Dct" ->
                first instanceof Shape shape
                        ? Dct.of(shape, (Dct.Type) arguments[1], norm())
                        : Dct.of(whole(0), (Dct.Type) arguments[1], norm());
            case "Dst" ->
                first instanceof Shape shape
                        ? Dst.of(shape, (Dst.Type) arguments[1], norm())
                        : Dst.of(whole(0), (Dst.Type) arguments[1], norm());
            case "Walsh" ->
                first instanceof Shape shape
                        ? Walsh.of(shape, (Walsh.Order) arguments[1], norm())
                        : Walsh.of(whole(0), (Walsh.Order) arguments[1], norm());
            case "Haar" -> first instanceof Shape shape ? Haar.of(shape) : Haar.of(whole(0));
            case "Slant" -> first instanceof Shape shape ? Slant.of(shape) : Slant.of(whole(0));
            case "Convolution.linear" ->
                first instanceof Shape shape
                        ? Convolution.linear(shape, (Shape) arguments[1])
                        : Convolution.linear(whole(0), whole(1));
            case "Convolution.weighted" -> Convolution.weighted(whole(0), real(1));
            case "Convolution.dyadic" -> Convolution.dyadic(whole(0));
            case "Convolution.correlation" ->
                first instanceof Shape shape
                        ? Convolution.correlation(shape, (Shape) arguments[1])
                        : Convolution.correlation(whole(0), whole(1));
            case "Convolution.same" -> ((Convolution) first).same();
            case "Convolution.edge" -> ((Convolution) first).same((Edge) arguments[1]);
            case "Convolution.valid" -> ((Convolution) first).valid();
            case "Convolution.complex" -> ((Convolution) first).complex();
            case "Convolution.direct" -> ((Convolution) first).direct();
            case "Convolution.with" -> ((Convolution) first).with((double[]) arguments[1]);
            case "Stft" -> Stft.of((double[]) first, whole(1)).padTo(whole(2));
            case "Stft.centered" -> ((Stft) first).centered();
            case "Mel" -> Mel.of(whole(0), real(1), whole(2)).range(real(3), real(4));
            case "Mel.htk" -> ((Mel) first).htk();
            case "FirFilter" -> FirFilter.of((double[]) first, whole(1));
            case "FirFilter.ofComplex" -> FirFilter.ofComplex((double[]) first, whole(1));
            case "FirFilter.complex" -> ((FirFilter) first).complex();
            case "ChirpZ" -> ChirpZ.of(whole(0), whole(1), real(2), real(3), real(4), real(5));
            case "ChirpZ.zoom" -> ChirpZ.zoom(whole(0), whole(1), real(2), real(3));
            case "ChirpZ.fractional" -> ChirpZ.fractional(whole(0), real(1));
            case "Ntt" -> Ntt.of(whole(0), (Long) arguments[1]);
            case "ExactConvolution.linear" -> ExactConvolution.linear(whole(0), whole(1));
            case "ExactConvolution.wrapping" -> ExactConvolution.wrapping(whole(0), whole(1));
            case "ExactConvolution.modular" -> ExactConvolution.modular(whole(0), whole(1), (Long) arguments[2]);
            default ->
                throw new IllegalArgumentException("This release has no such plan. Use the release that wrote it");
        };
    }

    private int whole(int index) {
        return (Integer) arguments[index];
    }

    private double real(int index) {
        return (Double) arguments[index];
    }

    private Norm norm() {
        return (Norm) arguments[arguments.length - 1];
    }
}
