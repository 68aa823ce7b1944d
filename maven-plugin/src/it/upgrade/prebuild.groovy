// What release 0.1.0 left after a build with the sizes 2 and 4.
def target = new File(basedir, 'target/generated-sources')
new File(target, 'metagen/kernels').mkdirs()
new File(target, '.metagen.metagen-state.properties').bytes = new File(basedir, 'release-0.1.0/state.properties').bytes
['Fft2', 'Fft4', 'FftKernels'].each {
    new File(target, "metagen/kernels/${it}.java").bytes = new File(basedir, "release-0.1.0/${it}.java.txt").bytes
}
return true
