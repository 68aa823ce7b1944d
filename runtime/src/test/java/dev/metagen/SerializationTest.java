package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerializationTest {
    private static final Shape SHAPE = Shape.of(4, 3, 8).along(2, 0);

    /** The release's stream holds these, so this list only grows at its end. */
    static List<Plan> plans() {
        return List.of(
                Fft.of(1234, Norm.ORTHO),
                Fft.of(SHAPE),
                RealFft.of(10, Norm.FORWARD),
                RealFft.of(SHAPE),
                Hartley.of(9),
                Hartley.of(SHAPE, Norm.NONE),
                Dct.of(7, Dct.Type.IV, Norm.ORTHO),
                Dct.of(SHAPE, Dct.Type.I),
                Dst.of(7, Dst.Type.III),
                Dst.of(SHAPE),
                Walsh.of(8, Walsh.Order.GRAY, Norm.FORWARD),
                Walsh.of(SHAPE, Walsh.Order.DYADIC),
                Haar.of(8),
                Haar.of(SHAPE),
                Slant.of(8),
                Slant.of(SHAPE),
                Convolution.linear(5, 3),
                Convolution.linear(Shape.of(4, 5), Shape.of(2, 3)),
                Convolution.cyclic(6),
                Convolution.negacyclic(6),
                Convolution.weighted(6, 2.5),
                Convolution.dyadic(8),
                Convolution.correlation(3, 5).direct(),
                ChirpZ.zoom(5, 3, 0.1, 0.2),
                ChirpZ.fractional(5, 0.3),
                ChirpZ.of(5, 3, 0.9, 0.1, 1.1, -0.2),
                Ntt.of(8, 998_244_353),
                ExactConvolution.linear(3, 4),
                ExactConvolution.modular(3, 4, 10),
                ExactConvolution.wrapping(3, 4),
                Convolution.linear(5, 3).same(),
                Convolution.correlation(5, 3).valid().complex().direct(),
                Convolution.correlation(Shape.of(4, 5), Shape.of(2, 3)).same(Edge.WRAP));
    }

    static List<Plan> uncachedPlans() {
        return List.of(
                Stft.of(Windows.hann(8), 3).padTo(12).centered(),
                Mel.of(78, 8000, 3).range(300, 3000).htk(),
                FirFilter.of(SciPy.h(6), 2),
                FirFilter.of(SciPy.h(6), 2).complex(),
                FirFilter.ofComplex(SciPy.h(6), 2));
    }

    /** The cache finds a plan only by all its parameters. */
    @ParameterizedTest
    @MethodSource("plans")
    void aPlanComesBackAsItself(Plan plan) throws Exception {
        plan.exercise().run();
        byte[] bytes = write(plan);
        assertThat(bytes).hasSizeLessThan(600);
        assertThat(read(bytes)).isSameAs(plan);
        assertThat(plan.getClass().getDeclaredMethod("writeReplace")).isNotNull();
    }

    @Test
    void theStreamOfFormatOneStaysReadable() throws Exception {
        List<Plan> plans = plans();
        try (InputStream stored = getClass().getResourceAsStream("plans-1.ser")) {
            List<Object> read = List.of((Object[]) read(stored.readAllBytes()));
            assertThat(read).hasSize(29).isEqualTo(plans.subList(0, read.size()));
        }
    }

    @Test
    void aPoolStaysBehindAndAKeptOperandTravels() throws Exception {
        Fft plan = Fft.of(64);
        assertThat(read(write(plan.using(ForkJoinPool.commonPool())))).isSameAs(plan);
        Convolution filter =
                Convolution.correlation(3, 3).with(new double[] {4, 5, 6}).direct();
        double[] out = new double[5];
        ((Convolution) read(write(filter.using(ForkJoinPool.commonPool())))).apply(new double[] {1, 2, 3}, out);
        assertThat(out).containsExactly(6, 17, 32, 23, 12);
    }

    /** These plans are not cached, so their results show that all parameters have travelled. */
    @Test
    void framesBandsAndFiltersTravel() throws Exception {
        double[] x = SciPy.x(40);
        for (Plan plan : uncachedPlans()) {
            assertThat(results((Plan) read(write(plan)), x)).isEqualTo(results(plan, x));
            assertThat(plan.getClass().getDeclaredMethod("writeReplace")).isNotNull();
        }
    }

    private static double[] results(Plan plan, double[] x) {
        double[] out = new double[200];
        if (plan instanceof Stft stft) {
            stft.forward(x, out);
        } else if (plan instanceof Mel mel) {
            mel.apply(x, out);
        } else {
            ((FirFilter) plan).open().apply(x, out);
        }
        return out;
    }

    @Test
    void parametersAreCheckedAgain() throws Exception {
        assertRefused(Fft.of(0x0102_03), "\0\1\2\3", "\177\1\2\3", "from 1 to");
        assertRefused(Haar.of(0x0100), "\0\0\1\0", "\0\0\1\1", "power of two");
        assertRefused(Ntt.of(2, 0x0101), "\0\0\0\1\1", "\0\0\0\1\3", "prime");
        assertRefused(Shape.of(0x0102_03), "\0\1\2\3", "\377\0\0\0", "at least 0");
        assertRefused(Haar.of(4), "Haar", "Hair", "no such plan");
        assertRefused(Haar.of(4), "\4Haar", "\3Fft", "no valid Fft");
        assertRefused(Fft.of(4), "metagen.Norm", "metagen.Next", "no such plan");
        assertRefused(Haar.of(4), "Haar", "Plan", "no such plan");
        assertRefused(Mel.of(8, 8, 1), "\3Mel", "\7Mel.erb", "no such plan");
    }

    /** The number of the format follows the end of the class's description, "xp". */
    @Test
    void aLaterFormatIsRefused() throws Exception {
        for (Object value : List.of(Fft.of(8), Dct.of(SHAPE), SHAPE)) {
            String stream = new String(write(value), StandardCharsets.ISO_8859_1);
            // A later format may well hold classes that this release lacks.
            String later = stream.replace("xp\0\0\0\1ur", "xp\0\0\0\2ur").replace("metagen.Norm", "metagen.Next");
            assertThatThrownBy(() -> read(later.getBytes(StandardCharsets.ISO_8859_1)))
                    .isInstanceOf(InvalidObjectException.class)
                    .hasMessageContainingAll("in format 2", "up to format 1", "Use the release that wrote it");
            String otherClass = stream.replace("SerialForm\0\0\0\0\0\0\0\1", "SerialForm\0\0\0\0\0\0\0\2");
            assertThatThrownBy(() -> read(otherClass.getBytes(StandardCharsets.ISO_8859_1)))
                    .isInstanceOf(InvalidClassException.class)
                    .hasMessageContaining("serialVersionUID = 2");
        }
    }

    /** Such a stream names the class, and gives it no fields. */
    @ParameterizedTest
    @ValueSource(classes = {Fft.class, Ntt.class, Shape.class})
    void noObjectIsMadeWithoutItsFactory(Class<?> type) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream stream = new DataOutputStream(bytes);
        stream.write(
                new byte[] {(byte) 0xAC, (byte) 0xED, 0, 5, ObjectInputStream.TC_OBJECT, ObjectInputStream.TC_CLASSDESC
                });
        stream.writeUTF(type.getName());
        stream.writeLong(ObjectStreamClass.lookup(type).getSerialVersionUID());
        stream.write(new byte[] {
            ObjectInputStream.SC_SERIALIZABLE, 0, 0, ObjectInputStream.TC_ENDBLOCKDATA, ObjectInputStream.TC_NULL
        });
        assertThatThrownBy(() -> read(bytes.toByteArray()))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("not its parameters");
    }

    private static void assertRefused(Object value, String good, String bad, String reason) throws IOException {
        String stream = new String(write(value), StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> read(stream.replace(good, bad).getBytes(StandardCharsets.ISO_8859_1)))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining(reason);
    }

    static byte[] write(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
            stream.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }
}
