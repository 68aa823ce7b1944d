package dev.metagen.generator;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unrolls other people's code, unmodified, from the sources jars on the test class path. */
@Tag("slow")
class PublishedLoopsTest extends InWorkspace {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    org/apache/commons/math3/transform/FastFourierTransformer | transformInPlace --sizes 16 --length dataRI=2,n --arg normalization=DftNormalization.STANDARD --arg type=TransformType.FORWARD
    org/apache/commons/math3/transform/FastCosineTransformer | transform(double[],TransformType) --sizes 9 --receiver new FastCosineTransformer(DctNormalization.STANDARD_DCT_I) --arg type=TransformType.FORWARD
    org/jtransforms/fft/DoubleFFT_1D | complexForward(double[],int) --sizes 12 --length a=2*n --offset offa --receiver new DoubleFFT_1D(n) --freeze wtable
    org/jcodec/codecs/h264/decode/CoeffTransformer | idct8x8 --sizes 64
    org/jcodec/codecs/mpa/Mp3Mdct | oneLong --sizes 18 --length dst=36 --freeze tmp
    com/jcraft/jorbis/Mdct | backward --sizes 64 --setup init(n) --freeze Mdct.*
            org/jcodec/common/dct/SimpleIDCT10Bit | idct10 --sizes 64 --offset off --freeze SimpleIDCT10Bit.*
            org/jcodec/codecs/h264/decode/BlockInterpolator | getLuma02 --sizes 4 --pitch picW,blkStride --offset x,blkOff --arg y=0 --arg blkW=n --arg blkH=n
            org/jcodec/codecs/h264/decode/deblock/DeblockingFilter | filterBs --sizes 6 --alias pelsQ=pelsP --arg p2Idx=0 --arg p1Idx=1 --arg p0Idx=2 --arg q0Idx=3 --arg q1Idx=4 --arg q2Idx=5 --freeze alphaTab,betaTab,tcs
            org/apache/commons/codec/digest/Blake3 | compress --sizes 16 --length chainingValue=8
            org/apache/commons/codec/digest/PureJavaCrc32 | update(byte[],int,int) --sizes 19 --offset offset --arg len=n --data crc
            org/apache/commons/codec/digest/XXHash32 | process --sizes 16 --offset offset --data state,stateUpdated
            org/apache/commons/math3/complex/Complex | divide(Complex) --sizes 1 --data this,divisor
            org/apache/commons/math3/transform/FastFourierTransformer | transform(Complex[],TransformType) --sizes 8 --receiver new FastFourierTransformer(DftNormalization.STANDARD) --arg type=TransformType.FORWARD --data f
            org/apache/commons/math3/util/MathArrays | normalizeArray --sizes 6 --freeze MathIllegalArgumentException,MathArithmeticException
            com/jhlabs/image/MedianFilter | median --sizes 9
            com/jhlabs/image/BoxBlurFilter | blur --sizes 16 --arg width=4 --arg height=4 --arg radius=1
            uk/me/berndporr/iirj/Butterworth | filter --sizes 4 --setup lowPass(n, 48000, 1000) --data m_states --freeze Cascade.*,Biquad.*
            Jama/Matrix | det --sizes 3 --receiver new Matrix(n, n) --data A
            javax/vecmath/Quat4d | interpolate(Quat4d,double) --sizes 1 --data this,q1
    """)
    void unrollsAndVerifies(String file, String options) throws IOException {

        String name = file.substring(file.lastIndexOf('/') + 1) + ".java";
        try (InputStream in = getClass().getResourceAsStream("/" + file + ".java")) {
            Files.copy(in, work.folder().resolve(name));
        }
        assertThat(work.generate(name + " --source-path " + sourcesJars() + " --method " + options)
                        .kernels())
                .hasSize(1);
        work.requireProof(name);
    }

    private static String sourcesJars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> jar.endsWith("-sources.jar"))
                .collect(joining(File.pathSeparator));
    }
}
