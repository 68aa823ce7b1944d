def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
def result = { project.resultOfKernel('target/generated-sources/metagen', 'Loop1.run') }
assert result() == 2

// A class of the loop's own package hides the imported one, in whichever file it lies.
project.write('src/main/java/app/Settings.java', 'UTF-8', 'package app; class Cfg { static final int G = 3; }')
project.build('generate-sources')
assert result() == 3

assert new File(basedir, 'src/main/java/app/Settings.java').delete()
project.write('src/main/java/app/Cfg.java', 'UTF-8', 'package app; class Cfg { static final int G = 4; }')
project.build('generate-sources')
assert result() == 4
