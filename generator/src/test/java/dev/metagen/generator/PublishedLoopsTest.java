package dev.metagen.generator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unrolls other people's code, unmodified, from the sources jars on the test class path. */
class PublishedLoopsTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    org/apache/commons/math3/transform/FastFourierTransformer | transformInPlace --sizes 16 --length dataRI=2,n --arg normalization=DftNormalization.STANDARD --arg type=TransformType.FORWARD
    org/apache/commons/math3/transform/FastCosineTransformer | transform(double[],TransformType) --sizes 9 --receiver new FastCosineTransformer(DctNormalization.STANDARD_DCT_I) --arg type=TransformType.FORWARD
    org/jtransforms/fft/DoubleFFT_1D | complexForward(double[],int) --sizes 12 --length a=2*n --offset offa --receiver new DoubleFFT_1D(n)
    org/jcodec/codecs/h264/decode/CoeffTransformer | idct8x8 --sizes 64
    org/jcodec/codecs/mpa/Mp3Mdct | oneLong --sizes 18 --length dst=36 --strict
    com/jcraft/jorbis/Mdct | backward --sizes 64 --setup init(n)
    """)
    void unrollsAndVerifies(String file, String options) throws IOException {
        String jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> jar.endsWith("-sources.jar"))
                .collect(joining(File.pathSeparator));
        String name = file.substring(file.lastIndexOf('/') + 1) + ".java";
        try (InputStream in = getClass().getResourceAsStream("/" + file + ".java")) {
            Files.copy(in, work.folder().resolve(name));
        }
        assertThat(work.generate(name + " --source-path " + jars + " --method " + options)
                        .kernels())
                .hasSize(1);
    }
}
