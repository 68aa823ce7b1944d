def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
project.write('toolchains.xml', 'UTF-8', """<toolchains><toolchain><type>jdk</type><provides><version>25</version></provides>
        <configuration><jdkHome>${dev.metagen.maven.Fixture.jdk25().get()}</jdkHome></configuration></toolchain></toolchains>""")
project.write('src/main/java/app/Loop.java', 'UTF-8', '''package app;
        class Loop {
            static final double gain = 1;
            static void run(double[] x) {
                for (int _ : new int[2]) x[0] *= Math.TAU * gain;
                x[0] *= org.apache.commons.math3.util.ArithmeticUtils.gcd(12, 18);
            }
        }''')
return true
