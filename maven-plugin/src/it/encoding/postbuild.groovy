def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
assert project.resultOfKernel('target/generated-sources/metagen', 'Letter1.run') == 1040

// The compiler's own setting comes first. In KOI8-R, that byte is another letter.
project.edit('pom.xml', '3.16.0</version>', '3.16.0</version><configuration><encoding>KOI8-R</encoding></configuration>')
project.build('generate-sources')
assert project.resultOfKernel('target/generated-sources/metagen', 'Letter1.run') == 0x44E

project.edit('pom.xml', 'KOI8-R', 'UTF-8')
project.write('src/main/java/app/Letter.java', 'ISO-8859-1',
        "package app; /* Ren\u00e9 */ public class Letter { public static void run(double[] x) { x[0] = 'A'; } }")
assert !project.build('generate-sources').contains('WARNING] Letter')
assert project.resultOfKernel('target/generated-sources/metagen', 'Letter1.run') == 65
