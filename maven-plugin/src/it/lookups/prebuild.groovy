def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
project.write('src/main/java/lib/Cfg.java', 'UTF-8', 'package lib; public class Cfg { public static final int G = 2; }')
project.write('src/main/java/app/Loop.java', 'UTF-8',
        'package app; import lib.*; class Loop { static void run(double[] x) { x[0] = Cfg.G; } }')
return true
