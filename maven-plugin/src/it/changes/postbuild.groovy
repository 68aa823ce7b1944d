def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
def out = 'target/generated-sources/metagen'
def first = project.sources(out, true)
def texts = project.sources(out, false)
assert first.keySet() == ['Fft4', 'Fft8', 'FftKernels', 'Filter2', 'FilterKernels'].collect { "kernels/${it}.java" as String } as Set

// An unchanged build writes nothing, and still compiles the kernels.
assert project.build('compile').contains('up to date')
assert project.sources(out, true) == first
assert new File(basedir, 'target/classes/kernels/Fft8.class').exists()

// Edited and deleted output comes back.
project.edit("$out/kernels/Fft8.java", '0.7071', '0.7072')
project.build('generate-sources')
assert project.sources(out, false) == texts
assert new File(basedir, "$out/kernels/FftKernels.java").delete()
project.build('generate-sources')
assert project.sources(out, false) == texts

// A source counts even if only another source names it.
project.edit('src/main/java/app/Gain.java', '0.25', '0.125')
project.build('generate-sources')
assert project.sources(out, false)['kernels/Filter2.java'].contains('0.125')

// Another generator, here one whose plugin has a further dependency.
project.edit('pom.xml', '<executions>', '<dependencies><dependency><groupId>org.jspecify</groupId>' +
        '<artifactId>jspecify</artifactId><version>1.0.1</version></dependency></dependencies><executions>')
assert project.build('generate-sources').contains('Generated and verified')

// What is not asked for goes, and what is not ours stays.
new File(basedir, "$out/kernels/Mine.java").text = 'class Mine {}'
project.edit('pom.xml', '4,8', '4')
project.build('generate-sources -Dmetagen.packageName=dsp')
assert project.sources(out, false).keySet() ==
        ['dsp/Fft4.java', 'dsp/FftKernels.java', 'dsp/Filter2.java', 'dsp/FilterKernels.java', 'kernels/Mine.java'] as Set

// A field that other code could change is refused, until it is frozen. The refusal names elements, and no options.
project.edit('src/main/java/app/Gain.java', 'static final', 'static')
def refusal = project.fail('generate-sources')
assert refusal.contains('Gain.VALUE to be 0.125') && refusal.contains('<freeze>Gain.VALUE</freeze>')
assert !refusal.contains('--freeze')
project.edit('pom.xml', '</method>', '</method><freeze>Gain.VALUE</freeze>')
assert !project.build('generate-sources').contains('Gain.VALUE')
