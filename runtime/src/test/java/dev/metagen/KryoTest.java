package dev.metagen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.kryo5.objenesis.strategy.StdInstantiatorStrategy;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kryo ignores Java serialization, and copies fields. */
class KryoTest {
    private static final ForkJoinPool POOL = ForkJoinPool.commonPool();

    enum Copier {
        KRYO_4,
        KRYO_5,
        KRYO_5_WITHOUT_CONSTRUCTORS;

        @SuppressWarnings("unchecked")
        <P> P send(P plan) {
            if (this == KRYO_4) {
                Output bytes = new Output(2048);
                new Kryo().writeClassAndObject(bytes, plan);
                return (P) new Kryo().readClassAndObject(new Input(bytes.toBytes()));
            }
            var kryo = new com.esotericsoftware.kryo.kryo5.Kryo();
            kryo.setRegistrationRequired(false);
            if (this == KRYO_5_WITHOUT_CONSTRUCTORS) {
                kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
            }
            var bytes = new com.esotericsoftware.kryo.kryo5.io.Output(2048);
            kryo.writeClassAndObject(bytes, plan);
            return (P) kryo.readClassAndObject(new com.esotericsoftware.kryo.kryo5.io.Input(bytes.toBytes()));
        }
    }

    private static List<Plan> plans() {
        return Stream.concat(SerializationTest.plans().stream(), SerializationTest.uncachedPlans().stream())
                .toList();
    }

    @Test
    void everyClassOfPlanIsTried() {
        assertThat(plans().stream().<Class<?>>map(Plan::getClass))
                .hasSameElementsAs(finalClasses(Plan.class).toList());
    }

    private static Stream<Class<?>> finalClasses(Class<?> type) {
        return type.isSealed()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(KryoTest::finalClasses)
                : Stream.of(type);
    }

    /** The buffer has no room for tables. */
    @ParameterizedTest
    @EnumSource
    void aPlanTravelsUsedOrNot(Copier copier) throws Exception {
        for (Plan plan : plans()) {
            Plan unused = copier.send(plan);
            plan.exercise().run();
            unused.exercise().run();
            for (Plan copy : List.of(unused, copier.send(plan), copier.send(unused))) {
                assertThat(copy.describe()).isEqualTo(plan.describe());
                assertThat(copy.isWarm()).isEqualTo(copy.original().isWarm());
                assertThat(SerializationTest.write(copy)).isEqualTo(SerializationTest.write(plan));
                assertThat(scaledResults(copy)).isEqualTo(scaledResults(plan));
            }
        }
    }

    /** These plans scale by fields of their own, which no serial form shows. */
    private static double[] scaledResults(Plan plan) {
        double[] out = new double[2500];
        if (plan instanceof InPlacePlan inPlace) {
            inPlace.forwardInto(SciPy.x(2500), out);
        } else if (plan instanceof RealFft real) {
            real.inverse(SciPy.x(2500), out);
        }
        return out;
    }

    @ParameterizedTest
    @EnumSource
    void aCopySharesTheTablesOfItsJvm(Copier copier) {
        Fft plan = Fft.of(1000);
        assertThat(copier.send(plan.using(POOL)).original()).isSameAs(plan);
    }

    /** Each call is the first on its copy. */
    @ParameterizedTest
    @EnumSource
    void aCopyGivesKnownAnswersAndOtherPlans(Copier copier) {
        double[] out = new double[5];
        Convolution filter = Convolution.linear(3, 3).with(new double[] {4, 5, 6});
        for (Convolution copy : List.of(
                copier.send(filter),
                copier.send(filter).direct(),
                copier.send(filter).using(POOL))) {
            copy.apply(new double[] {1, 2, 3}, out);
            assertThat(out).containsExactly(4, 13, 28, 27, 18);
        }
        for (Fft copy : List.of(copier.send(Fft.of(2)), copier.send(Fft.of(2)).using(POOL))) {
            double[] im = {3, 5};
            copy.forward(new double[] {1, 2}, im);
            assertThat(im).containsExactly(8, -2);
        }
        Stft stft = Stft.of(new double[] {1, 2}, 1);
        assertThat(copier.send(stft).frames(5)).isEqualTo(4);
        assertThat(copier.send(stft).centered().frames(5)).isEqualTo(6);
        copier.send(stft).using(POOL).power(new double[] {3, 1, 1}, out);
        assertThat(out).startsWith(25, 1, 9, 1);
        copier.send(ChirpZ.zoom(2, 1, 0, 0.5)).using(POOL).forward(new double[] {1, 0, 2, 0}, out);
        assertThat((float) out[0]).isEqualTo(3);
        assertThat(Fft.of(copier.send(Shape.of(4, 6).along(1))))
                .isSameAs(Fft.of(Shape.of(4, 6).along(1)));
    }

    /** As docs/deployment.md has it. */
    @Test
    void withJavaSerializationAPlanIsStoredAndCopiedAsItself() {
        Kryo kryo = new Kryo();
        JavaSerializer serializer = new JavaSerializer();
        serializer.setImmutable(true);
        kryo.addDefaultSerializer(Plan.class, serializer);
        Fft plan = Fft.of(1000);
        plan.exercise().run();
        Output bytes = new Output(2048);
        kryo.writeClassAndObject(bytes, plan);
        assertThat(kryo.readClassAndObject(new Input(bytes.toBytes()))).isSameAs(plan);
        assertThat(kryo.copy(plan)).isSameAs(plan);
    }

    @Test
    void parametersAreCheckedAgain() throws Exception {
        Ntt copy = Copier.KRYO_5.send(Ntt.of(2, 257));
        Field modulus = Ntt.class.getDeclaredField("modulus");
        modulus.setAccessible(true);
        modulus.set(copy, 259);
        assertThatThrownBy(() -> copy.forward(new long[2])).hasMessageContaining("prime");
    }
}
