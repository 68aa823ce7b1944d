def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
assert Math.abs(project.resultOfKernel('target/generated-sources/metagen', 'Loop1.run') - 4 * Math.PI * Math.PI * 6) < 1e-13
assert new File(basedir, 'build.log').text.contains('<strict>false</strict> would save')

// The goal alone knows no toolchain, unless the compiler plugin names one.
project.edit('pom.xml', '<sizes>1', '<sizes>2')
assert project.fail('metagen:generate@default').contains('by a toolchain in Maven')

project.edit('pom.xml', '3.16.0</version>', '3.16.0</version><configuration><jdkToolchain><version>25</version></jdkToolchain></configuration>')
project.edit('src/main/java/app/Loop.java', '* gain', '* Math.random()')
def log = project.fail('-t toolchains.xml metagen:generate@default')
assert log.contains("compiler's JDK 25") && log.contains('Loop.java [5:')
