package dev.metagen.internal.engine;

import dev.metagen.internal.memory.CellType;
import dev.metagen.internal.memory.Cells;
import dev.metagen.internal.memory.Simd;

/**
 * Multiplies the spectrum of a signal by a given one, and transforms back. Nobody else sees those spectra, so their bins may be in any
 * order. Whether the signal is real or complex, and how it wraps round, depends on the engine.
 *
 * <p>Each call leaves a few bins of its signal, the probes, at the start of its workspace. The first is bin 0.
 */
public interface SpectralFilter<A> extends Engine<A> {
    /** The workspace that is kept for the probes. It is a whole vector of any width, so what follows stays aligned. */
    int PROBE_CELLS = Simd.MAX_CELLS;

    int PROBES = 4;

    /** After bin 0 come three high bins, where smooth data has little. */
    static int probedBin(int probe, int bins) {
        return (int) (bins * (probe == 0 ? 0 : probe == 1 ? 0.382 : probe == 2 ? 0.618 : 0.854));
    }

    /** Copies the probes from a spectrum in natural order. */
    static <A> void probe(A spectrum, int start, int bins, A work, int at) {
        for (int probe = 0; probe < PROBES; probe++) {
            int cell = start + 2 * probedBin(probe, bins);
            Cells.setComplex(work, at + 2 * probe, Cells.get(spectrum, cell), Cells.get(spectrum, cell + 1));
        }
    }

    int spectrumCells();

    /** A spectrum has runs of so many real parts, each followed by their imaginary parts. It begins with bin 0. */
    default int runLength() {
        return 1;
    }

    /** The factor by which {@link #filter} multiplies a signal if all bins of the spectrum are 1. */
    int gain();

    void transform(A signal, int from, A spectrum, int start, A work, int at);

    /** The spectrum with which {@link #filter} convolves a signal with these taps. */
    default A response(CellType<A> type, A taps) {
        A spectrum = type.create(spectrumCells());
        transform(taps, 0, spectrum, 0, type.create(workspace()), 0);
        Cells.scale(spectrum, 0, spectrumCells(), 1.0 / gain());
        return spectrum;
    }

    /** src may be dst. */
    void filter(boolean conjugate, A src, int from, A dst, int to, A spectrum, int start, A work, int at);
}
