// An earlier run has installed them.
['modules', 'base', 'fft', 'app'].each { new File(localRepositoryPath, "fixture/$it").deleteDir() }
new dev.metagen.maven.Fixture(basedir, localRepositoryPath).write('base/src/main/java/base/Gain.java', 'windows-1251', """
        package base;
        public class Gain {
            public static final char LETTER = '\u0410';
            public static double twice(double x) { return 2 * x; }
        }""")
return true
