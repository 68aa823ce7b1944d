def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
assert project.resultOfKernel('target/generated-test-sources/metagen', 'Check1.run') == 4 * Math.E
assert new File(basedir, 'target/test-classes/kernels/Check1.class').exists()
assert new File(basedir, 'target/classes/kernels').list().every { it.startsWith('Walsh') }

def log = project.build('metagen:generate@main metagen:test-generate@tests -Dmaven.test.skip')
assert log.count('up to date') == 1 && log.count('Skipped') == 1

log = project.fail('generate-test-sources -Dmetagen.testOutputDirectory=target/generated-sources/metagen')
assert log.contains('holds main sources')
