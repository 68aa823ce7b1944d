def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
project.jar('closed.jar', 'closed/Secret.java',
        'package closed; public class Secret { public static final int GAIN = 2; public static int gain() { return 2; } }')
return true
