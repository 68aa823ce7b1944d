package dev.metagen.verifier.run;

import dev.metagen.spec.pass.Bundle;
import java.util.List;
import java.util.Locale;

/** The class through which kernels reach permutes of two sources, which came with JDK 24. */
public final class TwoSources {
    private TwoSources() {}

    /** What that class must do, written out lane by lane. Kernels are compiled against this, so that every JDK can run them. */
    public static String standIn(String packageName) {
        StringBuilder source = new StringBuilder(
                "package " + packageName + "; import java.lang.invoke.*; import jdk.incubator.vector.*; final class "
                        + Bundle.TWO_SOURCES + " {");
        for (String type : List.of("Int", "Long")) {
            source.append("""
                    static final @Vector EVENS_OF_#S = @Vector.zero(@Vector.SPECIES_512).addIndex(2), ODDS_OF_#S = EVENS_OF_#S.add(1);
                    static final MethodHandle #S;
                    static {
                        try {
                            #S = MethodHandles.lookup().findStatic(MethodHandles.lookup().lookupClass(), "select",
                                    MethodType.methodType(@Vector.class, @Vector.class, Vector.class, Vector.class));
                        } catch (ReflectiveOperationException e) {
                            throw new LinkageError(e.toString());
                        }
                    }
                    static @Vector select(@Vector indices, Vector<?> a, Vector<?> b) {
                        var lanes = indices.toArray();
                        for (int lane = 0; lane < lanes.length; lane++) {
                            lanes[lane] = ((@Vector) (lanes[lane] < lanes.length ? a : b)).lane((int) lanes[lane] % lanes.length);
                        }
                        return @Vector.fromArray(@Vector.SPECIES_512, lanes, 0);
                    }
                    """.replace("@", type).replace("#", type.toUpperCase(Locale.ROOT)));
        }
        return source + "}";
    }
}
