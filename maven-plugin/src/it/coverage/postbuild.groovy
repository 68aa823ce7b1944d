def report = new File(basedir, 'target/site/jacoco/jacoco.csv').text
assert report.contains('Spectrum') && !report.contains('Fft')
