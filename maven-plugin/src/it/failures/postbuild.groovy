def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
def out = 'target/generated-sources/metagen'
def good = project.sources(out, true)

project.edit('src/main/java/app/Filter.java', 'Gain.VALUE', 'Math.random()')
def log = project.fail('generate-sources')
assert log.contains('Filter.java [5:17]') && log.contains('<kernel> 2') && log.contains('Math.random')

// Only the compiler knows that this original reads a variable that has no value.
project.edit('src/main/java/app/Filter.java', 'x[1] += Math.random()', 'int unset; x[1] += unset')
log = project.fail('generate-sources')
assert log.contains('<kernel> 2') && log.contains('cannot be verified')

project.jvmOptions = '--limit-modules java.se,jdk.unsupported'
assert project.fail('generate-sources').contains('JRE with no compiler')
project.jvmOptions = ''

project.edit('pom.xml', '<kernels>', '<kernels><kernel><transform>fft</transform><sizes>8</sizes></kernel>')
log = project.fail('generate-sources')
assert log.contains('<kernel> 2') && log.contains('Fft8 is also made by <kernel> 1')

project.edit('pom.xml', '<sizes>8</sizes>', '<sizs>8</sizs>')
log = project.fail('generate-sources')
assert log.contains('<kernel> 1') && log.contains("Did you mean 'sizes'")

assert project.build('generate-sources -Dmetagen.skip').contains('Skipped')
assert project.sources(out, true) == good
