def project = new dev.metagen.maven.Fixture(basedir, localRepositoryPath)
def out = 'target/generated-sources/metagen'
def plain = project.sources(out, false)
assert plain.size() == 5

['tr', 'de', 'ar'].each { language ->
    project.jvmOptions = "-Duser.language=$language -Duser.country=${language == 'ar' ? 'EG' : language.toUpperCase()}"
    project.build("generate-sources -Dmetagen.outputDirectory=target/$language")
    assert project.sources("target/$language", false) == plain
}

project.jvmOptions = ''
def log = project.build('metagen:report metagen:help -Ddetail')
assert new File(basedir, 'target/metagen/report.html').text.contains('Fft7.forward')
assert ['kernels', 'packageName', 'outputDirectory', 'reportFile', 'skip', 'nonzeroInputs'].every { log.contains(it) }
