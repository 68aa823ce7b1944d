def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
def result = { project.resultOfKernel('app/target/generated-sources/metagen', 'Loop1.run') }

// Nothing has been compiled or installed, and base is a dependency of a dependency, with a charset of its own.
assert new File(basedir, 'fft/target/generated-sources/metagen/kernels/Fft2.java').exists()
assert result() == 1040 + 2

assert project.build('install -Dmaven.test.skip').count('kernels are up to date') == 2

// Now the others are installed jars, with no sources jars.
assert project.build('-o generate-sources -pl app').contains('Generated and verified')
assert result() == 1040 + 2

def gain = new File(basedir, 'base/src/main/java/base/Gain.java')
gain.setText(gain.getText('windows-1251').replace('2 * x', '3 * x'), 'windows-1251')
project.build('generate-sources')
assert result() == 1040 + 3
