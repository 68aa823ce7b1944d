def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
def out = 'target/generated-sources/metagen'
assert Math.abs(project.resultOfKernel(out, 'Loop1.run') - (2 * Math.PI + 6)) < 1e-14
assert project.resultOfKernel(out, 'MathArrays1.scaleInPlace') == 5
assert !new File(basedir, 'build.log').text.contains('closed-1-sources')

project.jar('closed.jar', 'closed/Secret.java',
        'package closed; public class Secret { public static final int GAIN = 0; public static int gain() { return 2; } }')
project.build('-o generate-sources')
assert project.resultOfKernel(out, 'Loop1.run') == 6

project.edit('src/main/java/app/Loop.java', 'GAIN', 'gain()')
assert project.fail('-o generate-sources').contains('closed.Secret, which lies in fixture:closed:1')
