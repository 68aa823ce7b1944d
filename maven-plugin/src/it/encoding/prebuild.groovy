new dev.metagen.maven.Fixture(basedir, localRepositoryPath).write('src/main/java/app/Letter.java', 'windows-1251',
        "package app; public class Letter { public static void run(double[] x) { x[0] = '\u0410'; } }")
return true
