package app;

class Spectrum {
    void of(double[] data) {
        kernels.Fft4.forward(data);
    }
}
