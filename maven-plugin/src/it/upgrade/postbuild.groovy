def sources = new dev.metagen.maven.Fixture(basedir, localRepositoryPath).sources('target/generated-sources/metagen', false)

// Only the old state says that Fft4 is this execution's, and may go.
assert sources.keySet() == ['kernels/Fft2.java', 'kernels/FftKernels.java'] as Set
assert sources.values().every { !it.contains('Metagen 0.1.0') && !it.contains('Fft4') }
