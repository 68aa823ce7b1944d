def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
def out = 'target/generated-sources/metagen'
assert !new File(basedir, 'build.log').text.contains('thread-safe')
[one: 4, two: 8].each { module, size ->
    def sources = project.sources("$module/$out", false)
    assert sources.size() == 3
    assert sources['kernels/FftKernels.java'].contains("The sizes are 2, $size")
}
assert project.build('-T2 generate-sources').count('up to date') == 4

// An execution that is dropped takes its kernels with it.
def pom = new File(basedir, 'pom.xml')
pom.text = pom.text.replaceFirst('(?s)<execution>.*?</execution>', '')
project.build('-T2 generate-sources')
assert project.sources("one/$out", false).keySet() == ['kernels/Fft4.java', 'kernels/FftKernels.java'] as Set
