package dev.metagen;

import dev.metagen.internal.memory.Bounds;
import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Simd;
import dev.metagen.internal.stft.MelBands;
import dev.metagen.internal.stft.MelScale;

/**
 * Sums power spectra into bands that are equally wide in pitch. The filters are those of {@code librosa.filters.mel} with its defaults:
 * triangles of area 1 on Slaney's scale, from 0 to half the sample rate. Plans behave as {@link Fft}'s do.
 *
 * <pre>
 * float[] bands = new float[stft.frames(signal.length) * 40];
 * Mel.of(512, 16_000, 40).apply(power, bands);
 * </pre>
 *
 * <p>A band with no bin in it gives an {@link IllegalArgumentException} when the plan is first used, since {@link #range} may still widen
 * it until then.
 */
@SuppressWarnings("serial")
public final class Mel extends Plan {
    private final int fftLength;
    private final double sampleRate;
    private final double low;
    private final double high;
    private final MelScale scale;

    /** For Kryo. */
    private Mel() {
        fftLength = 0;
        sampleRate = 0;
        low = 0;
        high = 0;
        scale = MelScale.SLANEY;
    }

    private Mel(int fftLength, double sampleRate, int bands, double low, double high, MelScale scale) {
        super(bands, null);
        this.fftLength = fftLength;
        this.sampleRate = sampleRate;
        this.low = low;
        this.high = high;
        this.scale = scale;
    }

    /** The plan for spectra of {@code fftLength / 2 + 1} bins. Its {@link #size} is the number of bands. */
    public static Mel of(int fftLength, double sampleRate, int bands) {
        // A bin lies in at most two bands, so no range could give a bin to each of more than this.
        if (bands < 1 || bands > Bounds.size(fftLength)) {
            throw new IllegalArgumentException("There must be at least 1 band, and each needs a bin. So an FFT of "
                    + fftLength + " cannot have " + bands + " bands");
        }
        return new Mel(fftLength, Bounds.sampleRate(sampleRate), bands, 0, sampleRate / 2, MelScale.SLANEY);
    }

    /** This plan, with the first band starting at {@code low} hertz, and the last one ending at {@code high}. */
    public Mel range(double low, double high) {
        if (!(low >= 0 && low < high && high <= sampleRate / 2)) {
            throw new IllegalArgumentException("The range must rise within 0 to " + sampleRate / 2
                    + " Hz, which is half the sample rate, but is " + low + " to " + high);
        }
        return new Mel(fftLength, sampleRate, n, low, high, scale);
    }

    /** This plan on the scale of HTK, 2595 log10(1 + f / 700). The triangles keep the area 1, as with librosa's {@code htk=True}. */
    public Mel htk() {
        return new Mel(fftLength, sampleRate, n, low, high, MelScale.HTK);
    }

    /** Writes the bands of all frames that {@code power} holds, frame after frame. The two arrays must not overlap. */
    public void apply(double[] power, double[] out) {
        apply(power, 0, out, 0, Bounds.groups("power", power.length, bins(), "frames"));
    }

    /** Writes the bands of so many frames, with each array from its offset on. */
    public void apply(double[] power, int powerOffset, double[] out, int outOffset, int frames) {
        run(CellType.DOUBLE, power, powerOffset, out, outOffset, frames);
    }

    /** Writes the bands of all frames that {@code power} holds, frame after frame. The two arrays must not overlap. */
    public void apply(float[] power, float[] out) {
        apply(power, 0, out, 0, Bounds.groups("power", power.length, bins(), "frames"));
    }

    /** Writes the bands of so many frames, with each array from its offset on. */
    public void apply(float[] power, int powerOffset, float[] out, int outOffset, int frames) {
        run(CellType.FLOAT, power, powerOffset, out, outOffset, frames);
    }

    @Override
    <A> MelBands<A> plan(Simd<A> simd) {
        return new MelBands<>(simd.type(), bins(), sampleRate / fftLength, n, scale, low, high);
    }

    @Override
    <A> Runnable exercise(CellType<A> type) {
        A power = type.create(bins());
        A out = type.create(n);
        return () -> run(type, power, 0, out, 0, 1);
    }

    private int bins() {
        return fftLength / 2 + 1;
    }

    private <A> void run(CellType<A> type, A power, int from, A out, int to, int frames) {
        MelBands<A> bands = (MelBands<A>) engine(type).engine();
        Bounds.items("power", power, from, frames, bins());
        Bounds.items("out", out, to, frames, n);
        Bounds.apart("power and out", power == out, from, frames * bins(), to, frames * n);
        for (int frame = 0; frame < frames; frame++) {
            bands.run(power, from + frame * bins(), out, to + frame * n);
        }
    }

    @Override
    Object writeReplace() {
        Object form = SerialForm.of("Mel", fftLength, sampleRate, n, low, high);
        return scale == MelScale.HTK ? SerialForm.of("Mel.htk", form) : form;
    }

    static Mel read(SerialForm form) {
        return switch (form.factory()) {
            case "Mel" -> of(form.whole(0), form.real(1), form.whole(2)).range(form.real(3), form.real(4));
            case "Mel.htk" -> form.get(0, Mel.class).htk();
            default -> throw SerialForm.unknown();
        };
    }
}
