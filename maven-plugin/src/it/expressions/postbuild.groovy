def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
assert project.resultOfKernel('target/generated-sources/metagen', 'generate1.scaleInPlace') == 3
assert project.fail('generate-sources').contains('${size} has no value')
